package org.multilog.core.jvm;

import org.objectweb.asm.Opcodes;

/** The conditions of jumps, on the values that they pop. */
public enum Jump {
  ALWAYS(Opcodes.GOTO),
  IF_ZERO(Opcodes.IFEQ),
  IF_NOT_ZERO(Opcodes.IFNE),
  IF_NEGATIVE(Opcodes.IFLT),
  IF_NOT_NEGATIVE(Opcodes.IFGE),
  IF_POSITIVE(Opcodes.IFGT),
  IF_NOT_POSITIVE(Opcodes.IFLE),
  IF_INTS_EQUAL(Opcodes.IF_ICMPEQ),
  IF_INTS_NOT_LESS(Opcodes.IF_ICMPGE),
  IF_NOT_SAME(Opcodes.IF_ACMPNE),
  IF_NULL(Opcodes.IFNULL);

  final int opcode;

  Jump(int opcode) {
    this.opcode = opcode;
  }
}

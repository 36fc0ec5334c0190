package org.multilog.core.jvm;

import org.objectweb.asm.Opcodes;

/** The instructions on {@code int}s and their arrays. */
public enum IntOp {
  ADD(Opcodes.IADD),
  SUBTRACT(Opcodes.ISUB),
  MULTIPLY(Opcodes.IMUL),
  AND(Opcodes.IAND),
  OR(Opcodes.IOR),
  XOR(Opcodes.IXOR),
  SHIFT_LEFT(Opcodes.ISHL),
  SHIFT_RIGHT(Opcodes.ISHR),
  LOAD(Opcodes.IALOAD),
  STORE(Opcodes.IASTORE);

  final int opcode;

  IntOp(int opcode) {
    this.opcode = opcode;
  }
}

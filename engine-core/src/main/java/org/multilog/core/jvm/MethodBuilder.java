package org.multilog.core.jvm;

import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The instructions of one method. A register is the number of a local variable. */
public final class MethodBuilder {
  /** HotSpot only ever interprets a longer method. */
  public static final int MOST_BYTES = 8000;

  final MethodVisitor visitor;
  private final ClassBuilder owner;
  private int registers;

  MethodBuilder(ClassBuilder owner, MethodVisitor visitor, int parameters) {
    this.owner = owner;
    this.visitor = visitor;
    this.registers = parameters;
    visitor.visitCode();
  }

  public int newRegister() {
    return registers++;
  }

  /** For a long or a double. */
  public int newLongRegister() {
    registers += 2;
    return registers - 2;
  }

  /** The register that would be taken next. */
  public int nextRegister() {
    return registers;
  }

  /** Frees a register and all that were taken after it. */
  public void release(int register) {
    registers = register;
  }

  /** The bytes so far. It throws {@link TooLarge} if they are too many. */
  public int size() {
    Label here = new Label();
    visitor.visitLabel(here);
    if (here.getOffset() >= MOST_BYTES) {
      throw new TooLarge();
    }
    return here.getOffset();
  }

  public MethodBuilder load(int register) {
    return local(Opcodes.ALOAD, register);
  }

  public MethodBuilder store(int register) {
    return local(Opcodes.ASTORE, register);
  }

  public MethodBuilder loadInt(int register) {
    return local(Opcodes.ILOAD, register);
  }

  public MethodBuilder storeInt(int register) {
    return local(Opcodes.ISTORE, register);
  }

  public MethodBuilder loadLong(int register) {
    return local(Opcodes.LLOAD, register);
  }

  public MethodBuilder storeLong(int register) {
    return local(Opcodes.LSTORE, register);
  }

  public MethodBuilder loadDouble(int register) {
    return local(Opcodes.DLOAD, register);
  }

  public MethodBuilder storeDouble(int register) {
    return local(Opcodes.DSTORE, register);
  }

  public MethodBuilder real(double value) {
    visitor.visitLdcInsn(value);
    return this;
  }

  public MethodBuilder integer(int value) {
    if (value >= -1 && value <= 5) {
      return op(Opcodes.ICONST_0 + value);
    }
    if (value == (short) value) {
      visitor.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
    } else {
      visitor.visitLdcInsn(value);
    }
    return this;
  }

  public MethodBuilder longInteger(long value) {
    if (value == 0 || value == 1) {
      return op(Opcodes.LCONST_0 + (int) value);
    }
    visitor.visitLdcInsn(value);
    return this;
  }

  public MethodBuilder nothing() {
    return op(Opcodes.ACONST_NULL);
  }

  public MethodBuilder constant(Object value, Class<?> type) {
    visitor.visitFieldInsn(
        Opcodes.GETSTATIC, owner.name, owner.field(value, type), Members.descriptor(type));
    return this;
  }

  public MethodBuilder field(Class<?> holder, String name, Class<?> type) {
    return field(Opcodes.GETFIELD, holder, name, type);
  }

  public MethodBuilder storeField(Class<?> holder, String name, Class<?> type) {
    return field(Opcodes.PUTFIELD, holder, name, type);
  }

  /** Calls a method that is not overloaded. */
  public MethodBuilder call(Class<?> holder, String name) {
    Members.Callee callee = Members.method(holder, name);
    visitor.visitMethodInsn(callee.opcode(), callee.owner(), name, callee.descriptor(), false);
    return this;
  }

  /** Calls an overloaded instance method that returns an {@code int}. */
  public MethodBuilder callOverload(Class<?> holder, String name, Class<?>[] parameters) {
    return callVirtual(Type.getInternalName(holder), name, parameters);
  }

  /** The same for a method of the class that is being built. */
  public MethodBuilder callOwn(String name, Class<?>[] parameters) {
    return callVirtual(owner.name, name, parameters);
  }

  private MethodBuilder callVirtual(String holder, String name, Class<?>[] parameters) {
    visitor.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL, holder, name, Members.descriptor(int.class, parameters), false);
    return this;
  }

  public MethodBuilder instanceOf(Class<?> type) {
    return typed(Opcodes.INSTANCEOF, type);
  }

  public MethodBuilder cast(Class<?> type) {
    return typed(Opcodes.CHECKCAST, type);
  }

  public MethodBuilder newArray(Class<?> element, int length) {
    return integer(length).typed(Opcodes.ANEWARRAY, element);
  }

  public MethodBuilder element(int index) {
    return integer(index).element();
  }

  /** Pops an array of objects and an index. */
  public MethodBuilder element() {
    return op(Opcodes.AALOAD);
  }

  public MethodBuilder apply(IntOp operation) {
    return op(operation.opcode);
  }

  /** Pops an array, an index and a value. */
  public MethodBuilder storeElement() {
    return op(Opcodes.AASTORE);
  }

  public MethodBuilder duplicate() {
    return op(Opcodes.DUP);
  }

  public MethodBuilder duplicateLong() {
    return op(Opcodes.DUP2);
  }

  public MethodBuilder and(int mask) {
    return integer(mask).apply(IntOp.AND);
  }

  public MethodBuilder add(int amount) {
    return amount == 0 ? this : integer(amount).apply(IntOp.ADD);
  }

  public MethodBuilder negate() {
    return op(Opcodes.INEG);
  }

  public MethodBuilder compareLongs() {
    return op(Opcodes.LCMP);
  }

  public MethodBuilder compareDoubles() {
    return op(Opcodes.DCMPL);
  }

  public MethodBuilder jump(Jump condition, Target target) {
    target.reached = true;
    visitor.visitJumpInsn(condition.opcode, target.label);
    return this;
  }

  public MethodBuilder place(Target target) {
    visitor.visitLabel(target.label);
    return this;
  }

  /** Sends the exceptions of a class from between two places to a third, before any is placed. */
  public void handle(Class<?> exception, Target from, Target to, Target handler) {
    visitor.visitTryCatchBlock(
        from.label, to.label, handler.label, Type.getInternalName(exception));
  }

  public void raise() {
    op(Opcodes.ATHROW);
  }

  public void returnInt() {
    op(Opcodes.IRETURN);
  }

  public void end() {
    visitor.visitMaxs(0, 0);
    visitor.visitEnd();
  }

  private MethodBuilder op(int opcode) {
    visitor.visitInsn(opcode);
    return this;
  }

  private MethodBuilder local(int opcode, int register) {
    visitor.visitVarInsn(opcode, register);
    return this;
  }

  private MethodBuilder typed(int opcode, Class<?> type) {
    visitor.visitTypeInsn(opcode, Type.getInternalName(type));
    return this;
  }

  private MethodBuilder field(int opcode, Class<?> holder, String name, Class<?> type) {
    visitor.visitFieldInsn(opcode, Type.getInternalName(holder), name, Members.descriptor(type));
    return this;
  }
}

package org.multilog.core.jvm;

import java.util.ArrayList;
import java.util.List;

/** The code of one method. Each operation appends to it, and may throw {@link TooLarge}. */
public final class Bytecode {
  /** HotSpot never compiles a method of 8,000 bytes. */
  private static final int MOST_BYTES = 7900;

  private static final int MOST_LOCALS = 255;
  private static final int STACK_FOR_CALLS = 16;

  private final ClassFile owner;
  private final Bytes bytes = new Bytes();
  private final List<Jump> jumps = new ArrayList<>();
  private int locals;
  private int extraStack;

  /** A place in the code, which jumps may name before it is reached. */
  public static final class Label {
    private int position = -1;
  }

  private record Jump(int position, Label target) {}

  /** Starts a method whose receiver and parameters fill so many local variables. */
  public Bytecode(ClassFile owner, int parameters) {
    this.owner = owner;
    this.locals = parameters;
  }

  public Bytecode op(int opcode) {
    if (bytes.size() > MOST_BYTES) {
      throw new TooLarge();
    }
    bytes.put8(opcode);
    return this;
  }

  /** A load or a store of a local variable. */
  public Bytecode local(int opcode, int index) {
    if (index >= MOST_LOCALS) {
      throw new TooLarge();
    }
    locals = Math.max(locals, index + 2);
    op(opcode).bytes.put8(index);
    return this;
  }

  public Bytecode load(int index) {
    return local(Opcodes.LOAD, index);
  }

  public Bytecode store(int index) {
    return local(Opcodes.STORE, index);
  }

  /** Pushes an {@code int}, which must fit 16 bits. */
  public Bytecode integer(int value) {
    if (value != (short) value) {
      throw new TooLarge();
    }
    return withIndex(Opcodes.PUSH_SHORT, value);
  }

  public Bytecode longInteger(long value) {
    return withIndex(Opcodes.PUSH_LONG, owner.pool.number(value));
  }

  /** Pushes an object, which must always be pushed as the same type. */
  public <T> Bytecode constant(T value, Class<T> type) {
    return withIndex(Opcodes.GET_STATIC, owner.field(value, type));
  }

  public Bytecode newArray(Class<?> element, int length) {
    int type = owner.pool.type(ClassFile.internalName(element));
    return integer(length).withIndex(Opcodes.NEW_ARRAY, type);
  }

  /** Calls a method of the support class. */
  public Bytecode call(String helper) {
    return withIndex(Opcodes.INVOKE_STATIC, owner.helper(helper));
  }

  public Bytecode jump(int opcode, Label target) {
    jumps.add(new Jump(bytes.size(), target));
    return withIndex(opcode, 0);
  }

  public Bytecode place(Label label) {
    label.position = bytes.size();
    return this;
  }

  /** Makes room for so many operands beneath those of any one call. */
  public void reserveStack(int operands) {
    extraStack = Math.max(extraStack, operands);
  }

  Bytecode withIndex(int opcode, int index) {
    op(opcode).bytes.put16(index);
    return this;
  }

  /** The body of the method's {@code Code} attribute. */
  Bytes toAttribute() {
    for (Jump jump : jumps) {
      bytes.set16(jump.position() + 1, jump.target().position - jump.position());
    }
    Bytes attribute = new Bytes().put16(STACK_FOR_CALLS + extraStack).put16(locals);
    return attribute.put32(bytes.size()).put(bytes).put16(0).put16(0);
  }
}

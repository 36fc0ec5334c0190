package org.multilog.core.jvm;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A final class with a constructor of no arguments. Its code can use any object as a constant: each
 * becomes a static final field, which the JIT compiler folds.
 */
public final class ClassFile {
  /** The last version that needs no stack maps: the verifier infers the types itself. */
  private static final int VERSION = 49;

  private static final int MAGIC = 0xCAFEBABE;
  private static final int STATIC = 0x8;
  private static final int FINAL = 0x10;
  private static final int SUPER = 0x20;

  final ConstantPool pool = new ConstantPool();

  private final String name;
  private final Class<?> parent;
  private final Map<String, Method> helpers = new HashMap<>();
  private final IdentityHashMap<Object, Integer> fieldOfConstant = new IdentityHashMap<>();
  private final List<Object> constants = new ArrayList<>();
  private final Bytes fields = new Bytes();
  private final Bytes methods = new Bytes();
  private final Bytecode initializer;
  private int methodCount;

  /**
   * Starts a subclass of a class, in the same package.
   *
   * @param support has the static methods that the code may call, each under a name of its own. The
   *     class starts by asking {@code Object constant(int)} for each of its {@link #constants}, and
   *     then gives an instance of itself to {@code created}.
   */
  public ClassFile(Class<?> parent, Class<?> support) {
    this.name = internalName(parent) + "Code";
    this.parent = parent;
    for (Method helper : support.getDeclaredMethods()) {
      helpers.put(helper.getName(), helper);
    }
    this.initializer = new Bytecode(this, 0);
  }

  public List<Object> constants() {
    return constants;
  }

  /** Adds the code for a method that the parent declares under a name of its own. */
  public void override(String method, Bytecode code) {
    for (Method declared : parent.getDeclaredMethods()) {
      if (declared.getName().equals(method)) {
        addMethod(0, method, descriptor(declared), code);
      }
    }
  }

  /** Finishes the class. */
  public byte[] toBytes() {
    Bytecode constructor = new Bytecode(this, 1);
    constructor.load(0).withIndex(Opcodes.INVOKE_SPECIAL, constructorOf(internalName(parent)));
    addMethod(0, "<init>", "()V", constructor.op(Opcodes.RETURN));
    initializer.withIndex(Opcodes.NEW, pool.type(name)).op(Opcodes.DUPLICATE);
    initializer.withIndex(Opcodes.INVOKE_SPECIAL, constructorOf(name)).call("created");
    addMethod(STATIC, "<clinit>", "()V", initializer.op(Opcodes.RETURN));
    Bytes header = new Bytes().put16(FINAL | SUPER).put16(pool.type(name));
    header.put16(pool.type(internalName(parent))).put16(0);
    Bytes file = new Bytes().put32(MAGIC).put32(VERSION);
    pool.writeTo(file);
    file.put(header).put16(constants.size()).put(fields).put16(methodCount).put(methods);
    return file.put16(0).toArray();
  }

  /** The pool's index of the field that holds an object. */
  int field(Object constant, Class<?> type) {
    Integer known = fieldOfConstant.get(constant);
    if (known != null) {
      return known;
    }
    String field = "constant" + constants.size();
    int index = pool.member(ConstantPool.FIELD, name, field, type.descriptorString());
    fields.put16(STATIC | FINAL).put16(pool.text(field));
    fields.put16(pool.text(type.descriptorString())).put16(0);
    initializer.integer(constants.size()).call("constant");
    initializer.withIndex(Opcodes.CHECK_CAST, pool.type(internalName(type)));
    initializer.withIndex(Opcodes.PUT_STATIC, index);
    constants.add(constant);
    fieldOfConstant.put(constant, index);
    return index;
  }

  /** The pool's index of a method of the support class. */
  int helper(String method) {
    Method helper = Objects.requireNonNull(helpers.get(method), method);
    String owner = internalName(helper.getDeclaringClass());
    return pool.member(ConstantPool.METHOD, owner, method, descriptor(helper));
  }

  static String internalName(Class<?> type) {
    return type.getName().replace('.', '/');
  }

  private int constructorOf(String owner) {
    return pool.member(ConstantPool.METHOD, owner, "<init>", "()V");
  }

  private void addMethod(int access, String method, String descriptor, Bytecode code) {
    Bytes attribute = code.toAttribute();
    methods.put16(access).put16(pool.text(method)).put16(pool.text(descriptor)).put16(1);
    methods.put16(pool.text("Code")).put32(attribute.size()).put(attribute);
    methodCount++;
  }

  private static String descriptor(Method method) {
    StringBuilder descriptor = new StringBuilder("(");
    for (Class<?> parameter : method.getParameterTypes()) {
      descriptor.append(parameter.descriptorString());
    }
    return descriptor.append(')').append(method.getReturnType().descriptorString()).toString();
  }
}

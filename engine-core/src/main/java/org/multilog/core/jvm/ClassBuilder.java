package org.multilog.core.jvm;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * A hidden class with one instance. The objects that its code names are its static final fields,
 * which the JIT compiler takes as constants.
 */
public final class ClassBuilder {
  private static final String OBJECT = "java/lang/Object";
  private static final String ARRAY = "[Ljava/lang/Object;";
  private static final String HANDLES = "java/lang/invoke/MethodHandles";
  private static final String LOOKUP = "Ljava/lang/invoke/MethodHandles$Lookup;";

  final String name;
  private final MethodHandles.Lookup lookup;
  private final Class<?> superclass;
  private final ClassWriter writer;
  private final List<Object> values = new ArrayList<>();
  private final List<Class<?>> types = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> fields = new IdentityHashMap<>();

  /**
   * Starts a class in the package of a lookup.
   *
   * @param label what profilers show of its name
   * @param family the superclass of any two classes of its package that meet in one variable
   */
  public ClassBuilder(
      MethodHandles.Lookup lookup, String label, Class<?> superclass, Class<?> family) {
    this.lookup = lookup;
    this.superclass = superclass;
    name = lookup.lookupClass().getPackageName().replace('.', '/') + "/" + identifier(label);
    writer = new FamilyWriter(family);
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_FINAL | Opcodes.ACC_SUPER,
        name,
        null,
        Type.getInternalName(superclass),
        null);
  }

  /** Starts a public method that returns an {@code int}. */
  public MethodBuilder method(String methodName, Class<?>... parameters) {
    String descriptor = Members.descriptor(int.class, parameters);
    return new MethodBuilder(
        this,
        writer.visitMethod(Opcodes.ACC_PUBLIC, methodName, descriptor, null, null),
        1 + parameters.length);
  }

  /** Defines the class and gives its instance, whose superclass is constructed from these. */
  public Object instantiate(Object... arguments) {
    Class<?>[] parameters = new Class<?>[arguments.length];
    MethodBuilder constructor =
        new MethodBuilder(this, writer.visitMethod(0, "<init>", "()V", null, null), 1).load(0);
    for (int i = 0; i < arguments.length; i++) {
      parameters[i] = arguments[i].getClass();
      constructor.constant(arguments[i], parameters[i]);
    }
    constructor.visitor.visitMethodInsn(
        Opcodes.INVOKESPECIAL,
        Type.getInternalName(superclass),
        "<init>",
        Members.descriptor(void.class, parameters),
        false);
    constructor.visitor.visitInsn(Opcodes.RETURN);
    constructor.end();
    writeInitializer();
    Object[] data = Arrays.copyOf(values.toArray(), values.size() + 1);
    try {
      lookup.defineHiddenClassWithClassData(writer.toByteArray(), data, true);
    } catch (IllegalAccessException impossible) {
      throw new IllegalStateException(impossible);
    }
    return data[values.size()];
  }

  /** The name of the field for an object. */
  String field(Object value, Class<?> type) {
    Integer index = fields.get(value);
    if (index == null || types.get(index) != type) {
      index = values.size();
      fields.put(value, index);
      values.add(value);
      types.add(type);
      int access = Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
      writer.visitField(access, "c" + index, Members.descriptor(type), null, null);
    }
    return "c" + index;
  }

  /** It reads the constants from the class data, and leaves the instance after them. */
  private void writeInitializer() {
    MethodBuilder code =
        new MethodBuilder(
            this, writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null), 0);
    MethodVisitor visitor = code.visitor;
    visitor.visitMethodInsn(Opcodes.INVOKESTATIC, HANDLES, "lookup", "()" + LOOKUP, false);
    visitor.visitLdcInsn("_");
    visitor.visitLdcInsn(Type.getType(ARRAY));
    String classData = "(" + LOOKUP + "Ljava/lang/String;Ljava/lang/Class;)Ljava/lang/Object;";
    visitor.visitMethodInsn(Opcodes.INVOKESTATIC, HANDLES, "classData", classData, false);
    visitor.visitTypeInsn(Opcodes.CHECKCAST, ARRAY);
    for (int i = 0; i < values.size(); i++) {
      code.duplicate().element(i).cast(types.get(i));
      visitor.visitFieldInsn(Opcodes.PUTSTATIC, name, "c" + i, Members.descriptor(types.get(i)));
    }
    code.integer(values.size());
    visitor.visitTypeInsn(Opcodes.NEW, name);
    code.duplicate();
    visitor.visitMethodInsn(Opcodes.INVOKESPECIAL, name, "<init>", "()V", false);
    code.storeElement();
    visitor.visitInsn(Opcodes.RETURN);
    code.end();
  }

  private static String identifier(String label) {
    StringBuilder name = new StringBuilder("$");
    for (int i = 0; i < Math.min(label.length(), Long.SIZE); i++) {
      char letter = label.charAt(i);
      name.append(letter < Byte.MAX_VALUE && Character.isLetterOrDigit(letter) ? letter : '_');
    }
    return name.toString();
  }

  /** Works out stack maps without loading classes. */
  private static final class FamilyWriter extends ClassWriter {
    private final String family;
    private final String prefix;

    FamilyWriter(Class<?> family) {
      super(COMPUTE_FRAMES);
      this.family = Type.getInternalName(family);
      this.prefix = this.family.substring(0, this.family.lastIndexOf('/') + 1);
    }

    @Override
    protected String getCommonSuperClass(String one, String other) {
      return one.startsWith(prefix) && other.startsWith(prefix) ? family : OBJECT;
    }
  }
}

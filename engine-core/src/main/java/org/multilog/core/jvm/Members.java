package org.multilog.core.jvm;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The descriptors of classes and of their methods, each worked out once. */
final class Members {
  /** A method as an instruction names it. */
  record Callee(int opcode, String owner, String descriptor) {}

  private static final Map<Class<?>, Map<String, Callee>> METHODS = new ConcurrentHashMap<>();

  private Members() {}

  /** A method that a class declares, and does not overload. */
  static Callee method(Class<?> owner, String name) {
    Map<String, Callee> methods = METHODS.get(owner);
    if (methods == null) {
      methods = new HashMap<>();
      for (Method method : owner.getDeclaredMethods()) {
        boolean isStatic = (method.getModifiers() & Opcodes.ACC_STATIC) != 0;
        methods.put(
            method.getName(),
            new Callee(
                isStatic ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL,
                Type.getInternalName(owner),
                Type.getMethodDescriptor(method)));
      }
      METHODS.put(owner, methods);
    }
    return Objects.requireNonNull(methods.get(name), name);
  }

  static String descriptor(Class<?> type) {
    return Type.getDescriptor(type);
  }

  static String descriptor(Class<?> result, Class<?>[] parameters) {
    StringBuilder descriptor = new StringBuilder("(");
    for (Class<?> parameter : parameters) {
      descriptor.append(descriptor(parameter));
    }
    return descriptor.append(')').append(descriptor(result)).toString();
  }
}

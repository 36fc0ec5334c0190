package org.multilog.term;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.multilog.core.syntax.EngineTerm;

/** Turns terms into Java values of a wanted type, by the rules of {@link Term#as}. */
final class TypedValues {
  private TypedValues() {}

  /** The value of this type for a term. */
  @SuppressWarnings("unchecked") // Class.cast refuses the box of a primitive type.
  static <T> T fromTerm(Term term, Class<T> type) {
    return (T) (type == EngineTerm.class ? ToEngine.of(term) : convert(term, type, 0));
  }

  private static Object convert(Term term, Type type, int depth) {
    JavaValues.checkDepth(depth);
    if (type instanceof ParameterizedType generic) {
      return collection(term, generic, depth + 1);
    } else if (type instanceof WildcardType wildcard) {
      return convert(term, wildcard.getUpperBounds()[0], depth);
    } else if (!(type instanceof Class<?> plain)) {
      throw unsupported(type);
    } else if (plain.isInstance(term)) {
      return term;
    } else if (Term.class.isAssignableFrom(plain)) {
      throw JavaValues.mismatch("an instance of " + plain.getSimpleName(), term);
    } else if (plain.isArray()) {
      return array(term.asList(), plain.componentType(), depth + 1);
    } else if (plain.isRecord()) {
      return record(term, plain, depth + 1);
    } else {
      return plain.isEnum() ? constant(term, plain) : scalar(term, plain);
    }
  }

  private static Object scalar(Term term, Class<?> type) {
    Class<?> box = MethodType.methodType(type).wrap().returnType();
    Object value;
    if (box == Integer.class) {
      return term.asInt();
    } else if (box == Long.class) {
      return term.asLong();
    } else if (box == BigInteger.class) {
      return term.asBigInteger();
    } else if (box == Double.class) {
      return term.asDouble();
    } else if (box == Float.class) {
      return (float) term.asDouble();
    } else if (box == String.class) {
      return term.asString();
    } else if (box == Short.class) {
      value = (short) term.asInt();
    } else if (box == Byte.class) {
      value = (byte) term.asInt();
    } else if (box == Boolean.class) {
      value = term.asString().equals("true");
    } else if (box == Character.class) {
      value = (term.asString() + " ").charAt(0);
    } else {
      throw unsupported(type);
    }
    // These conversions can lose information, which shows on the way back.
    if (!JavaValues.toTerm(value).equals(term)) {
      throw JavaValues.mismatch("a " + type.getSimpleName(), term);
    }
    return value;
  }

  private static Object constant(Term term, Class<?> type) {
    for (Object constant : type.getEnumConstants()) {
      if (JavaValues.atomName((Enum<?>) constant).equals(term.asString())) {
        return constant;
      }
    }
    throw JavaValues.mismatch("a constant of " + type.getSimpleName(), term);
  }

  private static Object array(List<Term> elements, Class<?> elementType, int depth) {
    Object array = Array.newInstance(elementType, elements.size());
    for (int i = 0; i < elements.size(); i++) {
      Array.set(array, i, convert(elements.get(i), elementType, depth));
    }
    return array;
  }

  private static Object record(Term term, Class<?> type, int depth) {
    RecordComponent[] components = type.getRecordComponents();
    List<Term> arguments = argumentsOf(term, components.length);
    Object[] values = new Object[components.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = convert(arguments.get(i), components[i].getGenericType(), depth);
    }
    return Records.construct(type, values);
  }

  private static Object collection(Term term, ParameterizedType type, int depth) {
    Type[] parameters = type.getActualTypeArguments();
    if (type.getRawType().equals(Map.class)) {
      Map<Object, Object> map = new LinkedHashMap<>();
      for (Term element : term.asList()) {
        List<Term> pair = argumentsOf(element, 2);
        map.put(
            convert(pair.get(0), parameters[0], depth), convert(pair.get(1), parameters[1], depth));
      }
      return Collections.unmodifiableMap(map);
    }
    boolean set = type.getRawType().equals(Set.class);
    if (!set && !type.getRawType().equals(List.class)) {
      throw unsupported(type);
    }
    List<Object> values = new ArrayList<>();
    for (Term element : term.asList()) {
      values.add(convert(element, parameters[0], depth));
    }
    return set ? Collections.unmodifiableSet(new LinkedHashSet<>(values)) : List.copyOf(values);
  }

  private static List<Term> argumentsOf(Term term, int count) {
    if (term instanceof CompoundTerm compound && compound.arguments().size() == count) {
      return compound.arguments();
    } else if (term instanceof AtomTerm && count == 0) {
      return List.of();
    }
    throw JavaValues.mismatch("a compound of arity " + count, term);
  }

  private static IllegalArgumentException unsupported(Type type) {
    return new IllegalArgumentException(
        "no term converts to "
            + type.getTypeName()
            + (type.equals(List.class) ? "; use asList(Class)" : ""));
  }
}

package org.multilog.term;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.syntax.EngineTerm;
import org.multilog.core.term.FieldRefusal;

/** Turns terms into Java values of a wanted type, by the rules of {@link Term#as}. */
final class TypedValues {
  private static final Set<Class<?>> CONTAINERS =
      Set.of(List.class, Set.class, Collection.class, Map.class, Optional.class);
  private static final Set<Class<?>> OPTIONALS =
      Set.of(Optional.class, OptionalInt.class, OptionalLong.class, OptionalDouble.class);

  private final Conversions conversions;

  TypedValues(Conversions conversions) {
    this.conversions = conversions;
  }

  /** The value of this type for a term. */
  @SuppressWarnings("unchecked") // Class.cast refuses the box of a primitive type.
  <T> T fromTerm(Term term, Class<T> type) {
    return (T) (type == EngineTerm.class ? ToEngine.of(term) : convert(term, type, 0));
  }

  private Object convert(Term term, Type type, int depth) {
    JavaValues.checkDepth(depth);
    if (type instanceof ParameterizedType generic) {
      Class<?> raw = (Class<?>) generic.getRawType();
      return isContainer(raw) && conversions.converter(raw) == null
          ? container(term, raw, generic.getActualTypeArguments(), depth + 1)
          : convert(term, raw, depth);
    } else if (type instanceof WildcardType wildcard) {
      return convert(term, wildcard.getUpperBounds()[0], depth);
    } else if (!(type instanceof Class<?> plain)) {
      throw unsupported(type);
    } else {
      Conversions.Converter<?> converter = conversions.converter(plain);
      return converter != null ? converter.fromTerm().apply(term) : standard(term, plain, depth);
    }
  }

  private Object standard(Term term, Class<?> plain, int depth) {
    if (plain.isInstance(term)) {
      return term;
    } else if (isContainer(plain)) {
      return container(term, plain, new Type[] {Term.class, Term.class}, depth + 1);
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
    } else if (box == BigDecimal.class) {
      return Decimals.fromTerm(term);
    } else if (box == Double.class) {
      return term.asDouble();
    } else if (box == Float.class) {
      return (float) term.asDouble();
    } else if (box == String.class) {
      return term.asString();
    } else if (box == OptionalInt.class) {
      return isNull(term) ? OptionalInt.empty() : OptionalInt.of(term.asInt());
    } else if (box == OptionalLong.class) {
      return isNull(term) ? OptionalLong.empty() : OptionalLong.of(term.asLong());
    } else if (box == OptionalDouble.class) {
      return isNull(term) ? OptionalDouble.empty() : OptionalDouble.of(term.asDouble());
    } else if (TextValues.covers(box)) {
      return TextValues.fromTerm(term, box);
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
    if (!Term.of(value).equals(term)) {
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

  private Object array(List<Term> elements, Class<?> elementType, int depth) {
    Object array = Array.newInstance(elementType, elements.size());
    for (int i = 0; i < elements.size(); i++) {
      Array.set(array, i, convert(elements.get(i), elementType, depth));
    }
    return array;
  }

  private Object record(Term term, Class<?> type, int depth) {
    RecordComponent[] components = type.getRecordComponents();
    List<Term> arguments = argumentsOf(term, components.length);
    @Nullable Object[] values = new Object[components.length];
    for (int i = 0; i < values.length; i++) {
      RecordComponent field = components[i];
      try {
        values[i] =
            isNull(arguments.get(i)) && takesNull(field.getType())
                ? null
                : convert(arguments.get(i), field.getGenericType(), depth);
      } catch (IllegalArgumentException refusal) {
        throw FieldRefusal.of(type, field.getName(), refusal);
      }
    }
    return Records.construct(type, values);
  }

  private static boolean isNull(Term term) {
    return JavaValues.NULL.equals(term);
  }

  /** Whether a field of a type has no better way to say that there is no value. */
  private static boolean takesNull(Class<?> type) {
    return !type.isPrimitive() && !type.isInstance(JavaValues.NULL) && !OPTIONALS.contains(type);
  }

  private static boolean isContainer(Class<?> type) {
    return CONTAINERS.contains(type);
  }

  private Object container(Term term, Class<?> type, Type[] parameters, int depth) {
    if (type == Optional.class) {
      return isNull(term) ? Optional.empty() : Optional.of(convert(term, parameters[0], depth));
    }
    if (type == Map.class) {
      Map<Object, Object> map = new LinkedHashMap<>();
      for (Term element : term.asList()) {
        List<Term> pair = argumentsOf(element, 2);
        map.put(
            convert(pair.get(0), parameters[0], depth), convert(pair.get(1), parameters[1], depth));
      }
      return Collections.unmodifiableMap(map);
    }
    List<Object> values = new ArrayList<>();
    for (Term element : term.asList()) {
      values.add(convert(element, parameters[0], depth));
    }
    return type == Set.class
        ? Collections.unmodifiableSet(new LinkedHashSet<>(values))
        : List.copyOf(values);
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
        "no term converts to " + type.getTypeName() + "; Conversions.with can add a way");
  }
}

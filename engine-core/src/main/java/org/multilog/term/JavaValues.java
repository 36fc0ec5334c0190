package org.multilog.term;

import java.lang.reflect.Array;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.syntax.Mismatch;

/** Turns Java values into terms, by the rules of {@link Term#of}. */
final class JavaValues {
  /** A collection that holds itself has no end; anything deeper than this is taken for one. */
  static final int DEEPEST = 500;

  private JavaValues() {}

  /** The term for a value. */
  static Term toTerm(@Nullable Object value) {
    return toTerm(value, 0);
  }

  /** The term for each value. */
  static Term[] toTerms(@Nullable Object[] values) {
    Term[] terms = new Term[values.length];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = toTerm(values[i]);
    }
    return terms;
  }

  /** The exception for a term that is not of the kind that the caller asked for. */
  static IllegalArgumentException mismatch(String expected, Term found) {
    return new Mismatch(expected, ToEngine.of(found));
  }

  static String atomName(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static void checkDepth(int depth) {
    if (depth > DEEPEST) {
      throw new IllegalArgumentException("a Java value may be nested at most " + DEEPEST + " deep");
    }
  }

  private static Term toTerm(@Nullable Object value, int depth) {
    if (value instanceof Term term) {
      return term;
    } else if (value == null) {
      throw new IllegalArgumentException("null has no Prolog term");
    } else if (value instanceof Integer
        || value instanceof Long
        || value instanceof Short
        || value instanceof Byte) {
      return IntegerTerm.of(((Number) value).longValue());
    } else if (value instanceof Double || value instanceof Float) {
      return FloatTerm.of(((Number) value).doubleValue());
    } else if (value instanceof BigInteger integer) {
      return IntegerTerm.of(integer);
    } else if (value instanceof CharSequence
        || value instanceof Character
        || value instanceof Boolean) {
      return Term.atom(value.toString());
    } else if (value instanceof Enum<?> constant) {
      return Term.atom(atomName(constant));
    }
    checkDepth(depth);
    List<Term> parts = new ArrayList<>();
    for (Object part : partsOf(value)) {
      parts.add(toTerm(part, depth + 1));
    }
    if (value instanceof Map.Entry) {
      return Term.compound("-", parts.toArray());
    } else if (value instanceof Record record) {
      String name = Records.functorName(record);
      return parts.isEmpty() ? Term.atom(name) : Term.compound(name, parts.toArray());
    }
    return Term.list(parts.toArray());
  }

  private static Iterable<?> partsOf(Object value) {
    if (value instanceof Map.Entry<?, ?> entry) {
      return Arrays.asList(entry.getKey(), entry.getValue());
    } else if (value instanceof Record record) {
      return Records.components(record);
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet();
    } else if (value instanceof Iterable<?> elements && !(value instanceof Path)) {
      return elements;
    } else if (!value.getClass().isArray()) {
      throw new IllegalArgumentException("a " + value.getClass().getName() + " has no Prolog term");
    }
    List<Object> elements = new ArrayList<>();
    for (int i = 0; i < Array.getLength(value); i++) {
      elements.add(Array.get(value, i));
    }
    return elements;
  }
}

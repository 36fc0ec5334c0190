package org.multilog.term;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.multilog.core.syntax.Mismatch;
import org.multilog.core.term.FieldRefusal;

/** Turns Java values into terms, by the rules of {@link Term#of}. */
final class JavaValues {
  /** A collection that holds itself has no end; anything deeper than this is taken for one. */
  static final int DEEPEST = 500;

  /** What a null field and an empty {@link Optional} become. No other value does. */
  static final Term NULL = Term.compound("@", Term.atom("null"));

  private final Conversions conversions;

  JavaValues(Conversions conversions) {
    this.conversions = conversions;
  }

  /** The term for a value. */
  Term toTerm(@Nullable Object value) {
    return toTerm(value, 0);
  }

  /** The term for each value. */
  static Term[] toTerms(@Nullable Object[] values) {
    Term[] terms = new Term[values.length];
    for (int i = 0; i < terms.length; i++) {
      terms[i] =
          values[i] instanceof Term term
              ? term
              : new JavaValues(Conversions.standard()).toTerm(values[i]);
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

  private Term toTerm(@Nullable Object value, int depth) {
    if (value instanceof Term term) {
      return term;
    } else if (value == null) {
      throw new IllegalArgumentException("null has no Prolog term");
    }
    checkDepth(depth);
    Conversions.Converter<?> converter = conversions.converterOf(value);
    if (converter != null) {
      Object simpler = converter.simplify(value);
      return simpler != null && converter.type().isInstance(simpler)
          ? standard(simpler, depth)
          : toTerm(simpler, depth + 1);
    }
    return standard(value, depth);
  }

  private Term standard(Object value, int depth) {
    if (value instanceof Term term) {
      return term;
    } else if (value instanceof Integer
        || value instanceof Long
        || value instanceof Short
        || value instanceof Byte) {
      return IntegerTerm.of(((Number) value).longValue());
    } else if (value instanceof Double || value instanceof Float) {
      return FloatTerm.of(((Number) value).doubleValue());
    } else if (value instanceof BigInteger integer) {
      return IntegerTerm.of(integer);
    } else if (value instanceof BigDecimal decimal) {
      return Decimals.toTerm(decimal);
    } else if (value instanceof CharSequence
        || value instanceof Character
        || value instanceof Boolean) {
      return Term.atom(value.toString());
    } else if (value instanceof Enum<?> constant) {
      return Term.atom(atomName(constant));
    } else if (value instanceof Record record) {
      return record(record, depth + 1);
    } else if (value instanceof Optional<?> optional) {
      return optional.isEmpty() ? NULL : toTerm(optional.get(), depth + 1);
    } else if (value instanceof OptionalInt optional) {
      return optional.isEmpty() ? NULL : IntegerTerm.of(optional.getAsInt());
    } else if (value instanceof OptionalLong optional) {
      return optional.isEmpty() ? NULL : IntegerTerm.of(optional.getAsLong());
    } else if (value instanceof OptionalDouble optional) {
      return optional.isEmpty() ? NULL : FloatTerm.of(optional.getAsDouble());
    } else if (!(value instanceof Iterable) && TextValues.covers(value.getClass())) {
      return TextValues.toTerm(value);
    }
    List<Term> parts = new ArrayList<>();
    for (Object part : partsOf(value)) {
      parts.add(toTerm(part, depth + 1));
    }
    return value instanceof Map.Entry
        ? Term.compound("-", parts.toArray())
        : Term.list(parts.toArray());
  }

  private Term record(Record record, int depth) {
    Class<?> type = record.getClass();
    List<Object> fields = Records.components(record);
    Object[] arguments = new Object[fields.size()];
    for (int i = 0; i < arguments.length; i++) {
      try {
        arguments[i] = fields.get(i) == null ? NULL : toTerm(fields.get(i), depth);
      } catch (IllegalArgumentException refusal) {
        throw FieldRefusal.of(type, Records.fieldNames(type).get(i), refusal);
      }
    }
    String name = conversions.name(type);
    return arguments.length == 0 ? Term.atom(name) : Term.compound(name, arguments);
  }

  private static Iterable<?> partsOf(Object value) {
    if (value instanceof Map.Entry<?, ?> entry) {
      return Arrays.asList(entry.getKey(), entry.getValue());
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet();
    } else if (value instanceof Iterable<?> elements && !(value instanceof Path)) {
      return elements;
    } else if (!value.getClass().isArray()) {
      throw new IllegalArgumentException(
          "a "
              + value.getClass().getName()
              + " has no Prolog term; Conversions.with can give it one");
    }
    List<Object> elements = new ArrayList<>();
    for (int i = 0; i < Array.getLength(value); i++) {
      elements.add(Array.get(value, i));
    }
    return elements;
  }
}

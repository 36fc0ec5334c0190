package org.multilog.term;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The rules by which Java values become terms and terms become values: those of {@link Term#of} and
 * {@link Term#as}, and any of your own. It is immutable.
 *
 * <pre>{@code
 * Conversions conversions = Conversions.standard()
 *     .with(Currency.class, Currency::getCurrencyCode, code -> Currency.getInstance(code.asString()))
 *     .named(Member.class, "club_member");
 * }</pre>
 */
public final class Conversions {
  private static final Conversions STANDARD = new Conversions(Map.of(), Map.of());

  /** Both ways between a type and terms. */
  record Converter<T>(
      Class<T> type, Function<? super T, ?> toValue, Function<Term, ? extends T> fromTerm) {
    @Nullable Object simplify(Object value) {
      return toValue.apply(type.cast(value));
    }
  }

  /** In the order in which they were given. */
  private final Map<Class<?>, Converter<?>> converters;

  private final Map<Class<?>, String> names;

  private Conversions(Map<Class<?>, Converter<?>> converters, Map<Class<?>, String> names) {
    this.converters = converters;
    this.names = names;
  }

  /** The rules of {@link Term#of} and {@link Term#as}. */
  public static Conversions standard() {
    return STANDARD;
  }

  /**
   * These rules with a converter for a type and its subtypes, which comes before any standard rule.
   *
   * @param toValue gives a term, or a simpler value that is converted in turn
   */
  public <T> Conversions with(
      Class<T> type, Function<? super T, ?> toValue, Function<Term, ? extends T> fromTerm) {
    Map<Class<?>, Converter<?>> more = new LinkedHashMap<>(converters);
    more.put(
        Objects.requireNonNull(type, "type"),
        new Converter<>(
            type,
            Objects.requireNonNull(toValue, "toValue"),
            Objects.requireNonNull(fromTerm, "fromTerm")));
    return new Conversions(more, names);
  }

  /** These rules with another name for the compounds, and so the facts, of a record. */
  public Conversions named(Class<? extends Record> type, String name) {
    Map<Class<?>, String> more = new HashMap<>(names);
    more.put(Objects.requireNonNull(type, "type"), Objects.requireNonNull(name, "name"));
    return new Conversions(converters, more);
  }

  /** As {@link Term#of}, by these rules. */
  public Term toTerm(Object value) {
    return new JavaValues(this).toTerm(value);
  }

  /** As {@link Term#as}, by these rules. */
  public <T> T fromTerm(Term term, Class<T> type) {
    return new TypedValues(this).fromTerm(term, type);
  }

  /**
   * The term that unifies with that of every record of a class: it has a variable for each field.
   */
  public Term template(Class<? extends Record> type) {
    Object[] variables =
        Records.fieldNames(type).stream().map(name -> Term.variable("_" + name)).toArray();
    return variables.length == 0 ? Term.atom(name(type)) : Term.compound(name(type), variables);
  }

  String name(Class<?> record) {
    String name = names.get(record);
    return name != null ? name : Records.functorName(record);
  }

  /** The converter of this very type, if there is one. */
  @Nullable Converter<?> converter(Class<?> type) {
    return converters.get(type);
  }

  /** The converter of a value's own class, or else the first that takes the value. */
  @Nullable Converter<?> converterOf(Object value) {
    if (converters.isEmpty()) {
      return null;
    }
    Converter<?> own = converters.get(value.getClass());
    if (own == null) {
      for (Converter<?> converter : converters.values()) {
        if (converter.type.isInstance(value)) {
          return converter;
        }
      }
    }
    return own;
  }
}

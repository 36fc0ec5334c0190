package org.multilog.core.builtin.io;

import java.text.DecimalFormatSymbols;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Args;
import org.multilog.core.syntax.Text;
import org.multilog.core.syntax.TextForm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Opaque;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;

/** How {@code ~:d} and {@code ~:f} punctuate a number. */
final class NumberLocale extends Opaque {
  private static final AtomicLong MADE = new AtomicLong();
  private static final Functor REPEAT = Functor.of("repeat", 1);
  private static final int USUAL_GROUP = 3;

  /** Its alias, decimal point, separator and grouping, as far as it has them. */
  private final Map<String, Term> properties;

  private final long number = MADE.incrementAndGet();

  NumberLocale(Map<String, Term> properties) {
    this.properties = properties;
  }

  /** The locale of a name such as {@code de_DE.UTF-8}, or null if the JVM does not know it. */
  static @Nullable NumberLocale named(String name) {
    Map<String, Term> properties = new LinkedHashMap<>(Map.of("decimal_point", Atom.of(".")));
    String tag = name.replaceFirst("[.@].*", "").replace('_', '-');
    if (!List.of("", "C", "POSIX").contains(tag)) {
      Locale locale = Locale.forLanguageTag(tag);
      if (!Arrays.asList(Locale.getAvailableLocales()).contains(locale)
          || locale.getLanguage().isEmpty()) {
        return null;
      }
      DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
      properties.put("decimal_point", TextForm.character(symbols.getDecimalSeparator()));
      properties.put("thousands_sep", TextForm.character(symbols.getGroupingSeparator()));
      properties.put("grouping", Lists.of(Struct.of(REPEAT, Int.of(USUAL_GROUP))));
    }
    return new NumberLocale(properties);
  }

  /** A new locale that differs from this by the options of {@code locale_create/3}. */
  NumberLocale with(Map<String, Term> options) {
    Map<String, Term> changed = new LinkedHashMap<>(properties);
    changed.remove("alias");
    for (Map.Entry<String, Term> option : options.entrySet()) {
      switch (option.getKey()) {
        case "alias", "decimal_point", "thousands_sep" ->
            changed.put(option.getKey(), Atom.of(Text.of(option.getValue())));
        case "grouping" -> {
          for (Term group : Args.list(option.getValue())) {
            size(group);
          }
          changed.put("grouping", Terms.copy(option.getValue()));
        }
        default -> {}
      }
    }
    return new NumberLocale(changed);
  }

  @Nullable Term alias() {
    return properties.get("alias");
  }

  List<Term> properties() {
    List<Term> terms = new ArrayList<>();
    for (Map.Entry<String, Term> property : properties.entrySet()) {
      terms.add(Struct.of(property.getKey(), Terms.copy(property.getValue())));
    }
    return terms;
  }

  /** A number in plain decimal notation, with this locale's punctuation. */
  String punctuate(String plain) {
    int point = plain.indexOf('.');
    int start = plain.startsWith("-") ? 1 : 0;
    int end = point < 0 ? plain.length() : point;
    Deque<String> groups = new ArrayDeque<>();
    for (Term group : Args.list(properties.getOrDefault("grouping", Atom.NIL))) {
      int size = size(group);
      for (boolean again = true; again && end - start > size; end -= size) {
        groups.push(plain.substring(end - size, end));
        again = group instanceof Struct;
      }
    }
    groups.push(plain.substring(0, end));
    String whole =
        String.join(properties.getOrDefault("thousands_sep", Atom.of(",")).toString(), groups);
    return point < 0 ? whole : whole + properties.get("decimal_point") + plain.substring(point + 1);
  }

  @Override
  public String toString() {
    return "<locale>(" + number + ")";
  }

  /** The digits in a group, which is given as a number or as {@code repeat(Number)}. */
  private static int size(Term group) {
    Term given =
        group instanceof Struct repeat && repeat.functor() == REPEAT ? repeat.arg(0) : group;
    if (Args.natural(given) == 0) {
      throw PrologError.domain("not_less_than_one", given);
    }
    return (int) Math.min(Args.natural(given), Integer.MAX_VALUE);
  }
}

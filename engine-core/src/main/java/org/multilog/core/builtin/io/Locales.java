package org.multilog.core.builtin.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.multilog.core.spi.Args;
import org.multilog.core.syntax.Text;
import org.multilog.core.term.Atom;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;

/** An engine's locales. The default is C's on every host, so that output is the same everywhere. */
public final class Locales {
  private static final Atom DEFAULT = Atom.of("default");

  private final Map<Term, NumberLocale> aliases = new LinkedHashMap<>();
  private volatile NumberLocale current;

  public Locales() {
    current = Objects.requireNonNull(NumberLocale.named("C")).with(Map.of("alias", DEFAULT));
    aliases.put(DEFAULT, current);
  }

  NumberLocale current() {
    return current;
  }

  void select(Term locale) {
    current = find(locale);
  }

  /** A new locale, from another or from a name that the JVM knows. */
  synchronized NumberLocale create(Term base, Map<String, Term> options) {
    boolean named = !(base instanceof NumberLocale || base instanceof Atom);
    NumberLocale original = named ? NumberLocale.named(Text.of(base)) : find(base);
    if (original == null) {
      throw PrologError.existence("locale", base);
    }
    NumberLocale made = original.with(options);
    if (made.alias() instanceof Atom alias) {
      if (aliases.putIfAbsent(alias, made) != null) {
        throw PrologError.permission("create", "locale", alias);
      }
      Watch.keep(1, alias);
    }
    return made;
  }

  synchronized void destroy(Term locale) {
    if (find(locale).alias() instanceof Atom alias && alias != DEFAULT) {
      Watch.keep(aliases.remove(alias) == null ? 0 : -1, alias);
    }
  }

  /** The locales that have an alias. */
  synchronized List<NumberLocale> all() {
    return new ArrayList<>(aliases.values());
  }

  synchronized NumberLocale find(Term term) {
    if (term instanceof NumberLocale locale) {
      return locale;
    }
    if (!(term instanceof Atom)) {
      throw Args.mismatch("locale", term);
    }
    NumberLocale found = term == Atom.of("current_locale") ? current : aliases.get(term);
    if (found == null) {
      throw PrologError.existence("locale", term);
    }
    return found;
  }
}

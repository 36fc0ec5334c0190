package org.multilog.core.builtin.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Candidates;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** Makes, chooses and describes locales. */
@SuppressWarnings("ImmutableEnumChecker") // A functor is immutable.
public enum LocaleBuiltin implements Builtin.Many {
  LOCALE_CREATE("locale_create", 3),
  LOCALE_DESTROY("locale_destroy", 1),
  LOCALE_PROPERTY("locale_property", 2),
  CURRENT_LOCALE("current_locale", 1),
  SET_LOCALE("set_locale", 1);

  private final Functor functor;

  LocaleBuiltin(String name, int arity) {
    functor = Functor.of(name, arity);
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public Effect effect() {
    return Effect.STATE;
  }

  @Override
  public Solutions call(Context context, Term[] args) {
    Locales locales = context.service(Locales.class);
    return switch (this) {
      case LOCALE_CREATE ->
          Candidates.one(args[0], name(locales.create(args[1], Options.parse(args[2]))));
      case CURRENT_LOCALE -> Candidates.one(args[0], name(locales.current()));
      case LOCALE_PROPERTY -> properties(context, locales, args);
      case LOCALE_DESTROY -> {
        locales.destroy(args[0]);
        yield Candidates.one(Atom.TRUE, Atom.TRUE);
      }
      case SET_LOCALE -> {
        locales.select(args[0]);
        yield Candidates.one(Atom.TRUE, Atom.TRUE);
      }
    };
  }

  private static Solutions properties(Context context, Locales locales, Term[] args) {
    boolean open = args[0] instanceof Var;
    List<Term> rows = new ArrayList<>();
    for (NumberLocale locale : open ? locales.all() : List.of(locales.find(args[0]))) {
      for (Term property : locale.properties()) {
        if (context.unifiable(args[1], property)) {
          rows.add(Lists.of(open ? name(locale) : args[0], property));
        }
      }
    }
    return Candidates.of(Lists.of(args), rows);
  }

  private static Term name(NumberLocale locale) {
    return Objects.requireNonNullElse(locale.alias(), locale);
  }
}

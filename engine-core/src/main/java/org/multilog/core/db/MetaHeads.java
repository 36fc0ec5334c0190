package org.multilog.core.db;

import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** The heads that {@code meta_predicate/1} takes, such as {@code maplist(1, ?)}. */
public final class MetaHeads {
  private static final String MODES = " + - ? * ++ -- @ ";

  private MetaHeads() {}

  /** The letters of {@link PredicateProperties#taking} for a program's head, which this checks. */
  public static String letters(Struct head) {
    StringBuilder letters = new StringBuilder();
    for (Term specifier : head.args()) {
      letters.append(letter(Args.bound(specifier)));
    }
    return letters.toString();
  }

  /** The head that declares some properties, or null if no argument depends on the module. */
  public static @Nullable Struct of(Functor functor, PredicateProperties properties) {
    Term[] specifiers = new Term[functor.arity()];
    boolean meta = false;
    for (int i = 0; i < specifiers.length; i++) {
      meta |= properties.argument(i).dependsOnModule();
      specifiers[i] =
          switch (properties.argument(i)) {
            case GOAL -> Int.of(properties.added(i));
            case QUANTIFIED_GOAL -> Atom.of("^");
            case GRAMMAR_BODY -> Atom.of("//");
            case CLOSURE, SCOPED -> Atom.of(":");
            default -> Atom.of("?");
          };
    }
    return meta ? Struct.of(functor, specifiers) : null;
  }

  private static char letter(Term specifier) {
    if (specifier instanceof Int added && added.value() >= 0 && added.value() <= 9) {
      return (char) ('0' + added.value());
    }
    String name = specifier instanceof Atom atom ? atom.name() : "";
    if (name.equals(":") || name.equals("^") || name.equals("//")) {
      return name.equals(":") ? 'm' : name.charAt(0);
    }
    if (name.isEmpty() || !MODES.contains(" " + name + " ")) {
      throw PrologError.domain("meta_argument_specifier", specifier);
    }
    return '?';
  }
}

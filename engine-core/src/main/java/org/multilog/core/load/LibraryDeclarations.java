package org.multilog.core.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.multilog.core.db.Goals;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.syntax.ReadTerm;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.TermReader;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * Reads the properties that a library declares, in directives that come before its clauses.
 *
 * <pre>
 * :- meta_predicate(maplist(1, ?), foldl(3, ?, ?, ?)).
 * :- mode(append(+, +, ?), append(?, ?, +)).
 * :- lane_form(nth_from(?, ?, ?, ?)).
 * </pre>
 */
final class LibraryDeclarations {
  private static final Functor DIRECTIVE = Functor.of(":-", 1);

  private final Map<Functor, PredicateProperties> declared = new HashMap<>();

  LibraryDeclarations(String source) {
    TermReader reader = new TermReader(source, new Syntax());
    for (ReadTerm read = reader.next(); read != null && isOne(read.term()); read = reader.next()) {
      Struct directive = (Struct) ((Struct) read.term()).arg(0);
      for (Term head : directive.args()) {
        declare(directive.functor().name().name(), (Struct) head);
      }
    }
  }

  static boolean isOne(Term term) {
    return Goals.is(term, DIRECTIVE);
  }

  PredicateProperties of(Functor functor) {
    return declared.getOrDefault(functor, PredicateProperties.MANY);
  }

  private void declare(String property, Struct head) {
    StringBuilder letters = new StringBuilder();
    for (Term letter : head.args()) {
      letters.append(letter);
    }
    PredicateProperties known = of(head.functor());
    List<String> modes = new ArrayList<>(known.modes());
    modes.add(letters.toString());
    declared.put(
        head.functor(),
        switch (property) {
          case "meta_predicate" -> known.taking(letters.toString());
          case "mode" -> known.withModes(modes.toArray(new String[0]));
          case "lane_form" ->
              known.inLanes(
                  LaneForm.valueOf(head.functor().name().name().toUpperCase(Locale.ROOT)));
          default -> throw new IllegalStateException("a library declares " + property);
        });
  }
}

package org.multilog.core.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.multilog.core.db.Goals;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.syntax.Operator;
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
 * :- op(700, xfx, #=).
 * :- use_module(library(clpfd)).   % is read with its operators
 * :- meta_predicate(maplist(1, ?), foldl(3, ?, ?, ?)).
 * :- mode(append(+, +, ?), append(?, ?, +)).
 * :- lane_form(nth_from(?, ?, ?, ?)).
 * </pre>
 */
final class LibraryDeclarations {
  private static final Functor DIRECTIVE = Functor.of(":-", 1);

  private final Map<Functor, PredicateProperties> declared = new HashMap<>();

  /** The standard syntax with its operators, whatever the program has made of those. */
  final Syntax syntax = new Syntax();

  /** The operators that it declares itself, which are also those that it exports. */
  final List<Operator> operators = new ArrayList<>();

  LibraryDeclarations(String source, Libraries libraries) {
    TermReader reader = new TermReader(source, syntax);
    for (ReadTerm read = reader.next(); read != null && isOne(read.term()); read = reader.next()) {
      Struct directive = (Struct) ((Struct) read.term()).arg(0);
      String name = directive.functor().name().name();
      if (name.equals("op")) {
        List<Operator> declared = OperatorBuiltin.operators(directive.args());
        operators.addAll(declared);
        syntax.operators().defineAll(declared);
      } else if (name.equals("use_module")) {
        String other = SourceFiles.pathText(((Struct) directive.arg(0)).arg(0));
        syntax.operators().defineAll(libraries.operators(other));
      } else {
        for (Term head : directive.args()) {
          declare(name, (Struct) head);
        }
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
      letters.append(letter.toString().charAt(0));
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

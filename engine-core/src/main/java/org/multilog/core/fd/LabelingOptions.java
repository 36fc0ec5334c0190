package org.multilog.core.fd;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.fd.search.Heuristic;
import org.multilog.core.fd.search.Heuristic.Branching;
import org.multilog.core.fd.search.Heuristic.Selection;
import org.multilog.core.spi.Args;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** The options of {@code labeling/2}. */
final class LabelingOptions {
  /** The options of each kind. The first is the default. */
  private static final List<List<String>> KINDS =
      List.of(
          List.of("leftmost", "ff", "ffc", "min", "max"),
          List.of("up", "down"),
          List.of("step", "enum", "bisect"),
          List.of("upto_ground"));

  private static final Functor MIN = Functor.of("min", 1);
  private static final Functor MAX = Functor.of("max", 1);

  /** The expressions to minimise, the most important first. */
  final List<Term> objectives = new ArrayList<>();

  private final @Nullable String[] chosen = new String[KINDS.size()];

  LabelingOptions(Term options) {
    for (Term option : Args.list(options)) {
      if (option instanceof Struct struct && (struct.functor() == MIN || struct.functor() == MAX)) {
        objectives.add(struct.functor() == MIN ? struct.arg(0) : Struct.of("-", struct.arg(0)));
      } else {
        choose(Args.bound(option), options);
      }
    }
  }

  Heuristic heuristic() {
    return new Heuristic(
        Selection.valueOf(constant(0)), "down".equals(chosen[1]), Branching.valueOf(constant(2)));
  }

  private String constant(int kind) {
    return Objects.requireNonNullElse(chosen[kind], KINDS.get(kind).get(0))
        .toUpperCase(Locale.ROOT);
  }

  private void choose(Term option, Term options) {
    String name = option instanceof Atom atom ? atom.name() : "";
    for (int kind = 0; kind < KINDS.size(); kind++) {
      if (KINDS.get(kind).contains(name)) {
        if (chosen[kind] != null) {
          boolean same = name.equals(chosen[kind]);
          throw PrologError.domain(
              same ? "nonrepeating_labeling_options" : "consistent_labeling_options", options);
        }
        chosen[kind] = name;
        return;
      }
    }
    throw PrologError.domain("labeling_option", option);
  }
}

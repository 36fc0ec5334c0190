package org.multilog.core.engine;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.region.Ranking;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.StandardOrder;

/** One search for the answers of a goal that make an expression least or greatest. */
public final class Optimum {
  /** An answer: the value of the expression, and an instance of the template. */
  public record Candidate(Term value, Term answer) {}

  private final long best;
  private final boolean greatest;
  private final Ranking ranking;

  /** A search for so many answers, which is at least one. */
  public Optimum(long best, boolean greatest) {
    this.best = best;
    this.greatest = greatest;
    ranking = new Ranking(best, greatest, /* tiesMatter= */ false);
  }

  /** The query that binds a template to each of the best in turn. Ties keep Prolog's order. */
  public Term query(Term goal, Term expression, Term template) {
    Term order = Atom.of(greatest ? "@>=" : "@=<");
    Term wanted = Struct.of("$best", ranking, order, Int.of(best), expression, template);
    Term rows = new Var();
    return Struct.of(
        Functor.COMMA,
        Struct.of("system:$aggregate_all", wanted, goal, rows),
        Struct.of("system:member", template, rows));
  }

  /** The best that have been found so far, in order. Any thread may ask, also after a stop. */
  public List<Candidate> soFar() {
    List<Candidate> candidates = new ArrayList<>();
    for (Term solution : ranking.solutions()) {
      candidates.add(new Candidate(((Struct) solution).arg(0), ((Struct) solution).arg(2)));
    }
    candidates.sort(
        (left, right) -> StandardOrder.compare(left.value, right.value) * (greatest ? -1 : 1));
    return candidates.subList(0, (int) Math.min(best, candidates.size()));
  }
}

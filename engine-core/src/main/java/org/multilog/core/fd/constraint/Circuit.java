package org.multilog.core.fd.constraint;

import java.util.Objects;
import org.multilog.core.fd.domain.Domain;
import org.multilog.core.fd.propagator.NoSubtour;
import org.multilog.core.fd.solver.Model;
import org.multilog.core.fd.store.Constraint;
import org.multilog.core.fd.store.ConstraintStore;
import org.multilog.core.fd.store.FlatNetwork;
import org.multilog.core.fd.store.Verdict;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** What {@code circuit/1} asks of its successors besides being distinct. */
public final class Circuit extends Constraint {
  @Override
  protected Wake wake() {
    return Wake.LAST;
  }

  @Override
  protected Verdict propagate(ConstraintStore store, Term[] args) {
    for (Term successor : args) {
      if (!store.narrow(successor, Domain.of(1, args.length))) {
        return Verdict.FAILED;
      }
    }
    return Objects.requireNonNull(FlatNetwork.propagate(store, this, args));
  }

  @Override
  protected boolean compile(Model model, int[] args) {
    NoSubtour.post(model, args);
    return true;
  }

  @Override
  protected Term goal(Term[] args) {
    return Struct.of("circuit", Lists.of(args));
  }
}

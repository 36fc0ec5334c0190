package org.multilog.core.fd.constraint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.multilog.core.fd.domain.Bound;
import org.multilog.core.fd.domain.Domain;
import org.multilog.core.fd.propagator.Lookup;
import org.multilog.core.fd.solver.Model;
import org.multilog.core.fd.store.Constraint;
import org.multilog.core.fd.store.ConstraintStore;
import org.multilog.core.fd.store.FdAttribute;
import org.multilog.core.fd.store.Verdict;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** {@code element/3}. The arguments are the index, the value, and then the entries. */
public final class Element extends Constraint {
  private static final int FIRST_ENTRY = 2;

  @Override
  protected Wake wake() {
    return Wake.LAST;
  }

  @Override
  protected Verdict propagate(ConstraintStore store, Term[] args) {
    if (!store.narrow(args[0], Domain.of(1, args.length - FIRST_ENTRY))) {
      return Verdict.FAILED;
    }
    Domain indices = FdAttribute.domain(args[0]);
    if (indices.isSingleton()) {
      return Verdict.entailedIf(store.unify(args[1], entry(args, indices.min())));
    }
    Domain value = FdAttribute.domain(args[1]);
    List<Domain> places = new ArrayList<>();
    List<Domain> entries = new ArrayList<>();
    for (Bound index : indices.values()) {
      Domain entry = FdAttribute.domain(entry(args, index));
      if (value.intersects(entry)) {
        places.add(Domain.of(index));
        entries.add(entry);
      }
    }
    return Verdict.pendingIf(
        store.narrow(args[0], Domain.union(places))
            && store.narrow(args[1], Domain.union(entries)));
  }

  private static Term entry(Term[] args, Bound index) {
    return args[FIRST_ENTRY + (int) index.toLong() - 1];
  }

  @Override
  protected boolean compile(Model model, int[] args) {
    Lookup.post(model, args[0], Arrays.copyOfRange(args, FIRST_ENTRY, args.length), args[1]);
    return true;
  }

  @Override
  protected Term goal(Term[] args) {
    return Struct.of(
        "element", args[0], Lists.of(Arrays.copyOfRange(args, FIRST_ENTRY, args.length)), args[1]);
  }
}

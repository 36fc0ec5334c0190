package org.multilog.core.fd.constraint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.fd.domain.Bound;
import org.multilog.core.fd.domain.Domain;
import org.multilog.core.fd.propagator.TabularReduction;
import org.multilog.core.fd.propagator.TabularReduction.RankedRows;
import org.multilog.core.fd.solver.Model;
import org.multilog.core.fd.store.Constraint;
import org.multilog.core.fd.store.ConstraintStore;
import org.multilog.core.fd.store.FdAttribute;
import org.multilog.core.fd.store.Verdict;
import org.multilog.core.spi.Args;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** {@code tuples_in/2} for one tuple, whose elements are the arguments. */
public final class Tuples extends Constraint {
  private final List<Bound[]> rows = new ArrayList<>();

  /** The relation as the flat solver wants it, once it has asked. */
  private volatile @Nullable RankedRows columns;

  private Tuples(Term relation, int arity) {
    for (Term list : Args.list(relation)) {
      Term[] integers = Args.list(list);
      Bound[] row = new Bound[integers.length];
      for (int i = 0; i < row.length; i++) {
        row[i] = Bound.of(integers[i]);
      }
      if (row.length == arity) {
        rows.add(row);
      }
    }
  }

  /** Posts each tuple. Those of one length share their rows. */
  public static void post(ConstraintStore store, Term tuples, Term relation) {
    Map<Integer, Tuples> byArity = new HashMap<>();
    for (Term tuple : Args.list(tuples)) {
      Term[] args = Args.list(tuple);
      if (!byArity.containsKey(args.length)) {
        byArity.put(args.length, new Tuples(relation, args.length));
      }
      store.post(Objects.requireNonNull(byArity.get(args.length)), args);
    }
  }

  /** The same constraint in connectives, which can be reified. */
  static Term asFormula(Term tuples, Term relation) {
    Term everyTuple = Linear.TRUE;
    for (Term tuple : Args.list(tuples)) {
      Term[] args = Args.list(tuple);
      Term someRow = Int.of(0);
      for (Bound[] row : new Tuples(relation, args.length).rows) {
        Term equal = Linear.TRUE;
        for (int i = 0; i < args.length; i++) {
          equal = Struct.of("#/\\", equal, Struct.of("in", args[i], row[i].toTerm()));
        }
        someRow = Struct.of("#\\/", someRow, equal);
      }
      everyTuple = Struct.of("#/\\", everyTuple, someRow);
    }
    return everyTuple;
  }

  @Override
  protected Wake wake() {
    return Wake.LAST;
  }

  @Override
  protected Verdict propagate(ConstraintStore store, Term[] args) {
    List<Bound[]> live = possibleRows(args);
    for (int i = 0; i < args.length; i++) {
      Set<Domain> values = new HashSet<>();
      for (Bound[] row : live) {
        values.add(Domain.of(row[i]));
      }
      if (!store.narrow(args[i], Domain.union(new ArrayList<>(values)))) {
        return Verdict.FAILED;
      }
    }
    int open = 0;
    for (Term arg : args) {
      open += arg instanceof Var ? 1 : 0;
    }
    return open <= 1 ? Verdict.entailedIf(!live.isEmpty()) : Verdict.PENDING;
  }

  private List<Bound[]> possibleRows(Term[] args) {
    List<Term> tuple = Arrays.asList(args);
    List<Bound[]> live = rows;
    for (int i = 0; i < args.length; i++) {
      Domain domain = FdAttribute.domain(args[i]);
      int first = tuple.indexOf(args[i]);
      List<Bound[]> kept = new ArrayList<>();
      for (Bound[] row : live) {
        if (domain.contains(row[i]) && row[i].equals(row[first])) {
          kept.add(row);
        }
      }
      live = kept;
    }
    return live;
  }

  @Override
  protected boolean compile(Model model, int[] args) {
    RankedRows known = columns;
    if (known == null) {
      List<long[]> small = new ArrayList<>();
      for (Bound[] row : rows) {
        if (Collections.min(List.of(row)).isSmall() && Collections.max(List.of(row)).isSmall()) {
          small.add(Cardinality.toLongs(List.of(row)));
        }
      }
      known = RankedRows.of(small.toArray(new long[0][]), args.length);
      columns = known;
    }
    TabularReduction.post(model, args, known);
    return true;
  }

  @Override
  protected Term goal(Term[] args) {
    List<Term> relation = new ArrayList<>();
    for (Bound[] row : possibleRows(args)) {
      List<Term> integers = new ArrayList<>();
      for (Bound value : row) {
        integers.add(value.toTerm());
      }
      relation.add(Lists.of(integers));
    }
    return Struct.of("tuples_in", Lists.of(Lists.of(args)), Lists.of(relation));
  }
}

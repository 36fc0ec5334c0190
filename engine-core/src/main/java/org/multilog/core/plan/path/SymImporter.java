package org.multilog.core.plan.path;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.Slot;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.term.Opaque;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;
import org.multilog.core.tuning.PlannerTuning;

/** Turns ordinary terms into symbolic ones. */
public final class SymImporter {

  private final Map<Var, Sym> variables = new HashMap<>();
  private final Map<Term, Sym> structures = new HashMap<>();
  private final @Nullable PlanningContext context;
  private int nodes;

  /** An importer that makes variables of a context, or slots if there is none. */
  public SymImporter(@Nullable PlanningContext context) {
    this.context = context;
  }

  /** Says what a variable stands for. */
  public void identify(Var variable, Sym sym) {
    variables.put(variable, sym);
  }

  int variables() {
    return variables.size();
  }

  /** The symbolic term. It has the sharing of the original, and none of its structures. */
  public Sym convert(Term original) {
    return convert(original, 0);
  }

  private Sym convert(Term original, int depth) {
    // The last arguments are followed in a loop, so that a list may have any length.
    List<Struct> spine = new ArrayList<>();
    List<Sym[]> converted = new ArrayList<>();
    Term term = original.deref();
    while (term instanceof Struct struct && struct.arity() > 0 && !structures.containsKey(struct)) {
      Watch.step(nodes);
      if (++nodes > PlannerTuning.MOST_VISITS) {
        throw new TooComplex();
      }
      Sym[] args = new Sym[struct.arity()];
      for (int i = 0; i < args.length - 1; i++) {
        args[i] = convert(struct.arg(i), Syms.deeper(depth));
      }
      spine.add(struct);
      converted.add(args);
      term = struct.arg(args.length - 1);
    }
    Sym shared = structures.get(term);
    Sym result = shared != null ? shared : leaf(term);
    for (int i = spine.size() - 1; i >= 0; i--) {
      Sym[] args = converted.get(i);
      args[args.length - 1] = result;
      result = new Compound(spine.get(i).functor(), args);
      if (result.isConstant()) {
        result = new Ground(Syms.toTerm(result, Map.of()));
      }
      structures.put(spine.get(i), result);
    }
    return result;
  }

  private Sym leaf(Term term) {
    if (term instanceof Opaque || (term instanceof Var && term.getClass() != Var.class)) {
      throw new TooComplex();
    }
    if (!(term instanceof Var variable)) {
      return new Ground(term);
    }
    Sym sym = variables.get(variable);
    if (sym == null) {
      sym = context == null ? new Slot(variables.size(), null) : context.variable(null);
      variables.put(variable, sym);
    }
    return sym;
  }
}

package org.multilog.core.plan.forms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.EngineVariable;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.tuning.PlannerTuning;

/**
 * Plans the choice of a place in an engine term, such as a square of a board.
 *
 * <p>Paths that have each taken another variable from it cannot be merged. So the goals that use
 * what was taken become part of the choice, and the paths meet after those.
 */
public final class IndexedAccess {

  private final Goal goal;

  /** Where the paths through the present choice are awaited. No use may lie beyond it. */
  private final Goal end;

  private IndexedAccess(Goal goal, Goal end) {
    this.goal = goal;
    this.end = end;
  }

  /** Alternatives, and the one goal that they stand for. */
  public record Choice(Goal origin, List<Goal> alternatives) {}

  /** The choice that a call is, or null if it is none of these. */
  public static @Nullable Choice of(Goal goal, Sym call, LaneForm form, Goal end) {
    return form == LaneForm.ARG
        ? new IndexedAccess(goal, end).argument(call)
        : form == LaneForm.NTH_FROM ? new IndexedAccess(goal, end).element(call) : null;
  }

  private @Nullable Choice argument(Sym call) {
    Sym index = call.arg(0);
    boolean natural =
        index instanceof MultiVariable multi
            && multi.value().isInteger()
            && multi.value().low() >= 0;
    return call.arg(1) instanceof Compound term
            && !term.isConstant()
            && (natural || Syms.isUnbound(index))
        ? choose(index, 1, List.of(Syms.args(term)), call.arg(2))
        : null;
  }

  /**
   * The arguments are a base, an index, a list and an element. The clauses do as well on a list
   * that holds no variable.
   */
  private @Nullable Choice element(Sym call) {
    Int base = Syms.asInt(call.arg(0));
    Sym list = call.arg(2);
    int length = Syms.spine(list);
    if (base == null
        || !(call.arg(1) instanceof MultiVariable index && index.value().isInteger())
        || length > PlannerTuning.MOST_PLACES
        || !Syms.is(Syms.end(list), Atom.NIL)
        || variables(list).isEmpty()) {
      return null;
    }
    List<Sym> elements = new ArrayList<>();
    for (Sym rest = list; elements.size() < length; rest = rest.arg(1)) {
      elements.add(rest.arg(0));
    }
    return choose(index, base.value(), elements, call.arg(3));
  }

  private Choice choose(Sym index, long first, List<Sym> places, Sym taken) {
    boolean open = index instanceof MultiVariable && !variables(Syms.list(places)).isEmpty();
    List<Goal> uses = open ? uses(variables(taken)) : List.of();
    Sym wanted = new Compound(Functor.MINUS, index, taken);
    Goal join = uses.isEmpty() ? goal.next : uses.get(uses.size() - 1).next;
    Goal rest = join;
    Sym all = goal.term;
    for (int i = 0; i < uses.size(); i++) {
      rest = goal.call(uses.get(uses.size() - 1 - i).term, rest);
      all = new Compound(Functor.COMMA, all, uses.get(i).term);
    }
    List<Goal> alternatives = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      Sym place = new Compound(Functor.MINUS, Syms.integer(first + i), places.get(i));
      alternatives.add(goal.call(new Compound(Functor.EQUALS, wanted, place), rest));
    }
    return new Choice(goal.call(all, join), alternatives);
  }

  /** The next few goals of a clause, up to the last that holds one of some variables. None cuts. */
  private List<Goal> uses(Set<EngineVariable> taken) {
    List<Goal> ahead = new ArrayList<>();
    int used = 0;
    Goal next = goal.next;
    while (next != end
        && next.kind == Kind.CALL
        && next.scope == null
        && next.site == goal.site
        && ahead.size() < PlannerTuning.MOST_JOINED_GOALS) {
      Sym term = next.term.deref();
      if (term.functor() == Functor.COMMA) {
        next = next.call(term.arg(0), next.call(term.arg(1), next.next));
      } else if (Syms.predicate(term) == null || Goal.hasCut(term)) {
        break;
      } else {
        ahead.add(next);
        used = Collections.disjoint(variables(term), taken) ? used : ahead.size();
        next = next.next;
      }
    }
    return ahead.subList(0, used);
  }

  private static Set<EngineVariable> variables(Sym term) {
    Set<EngineVariable> variables = new HashSet<>();
    Syms.addVariables(term, variables);
    return variables;
  }
}

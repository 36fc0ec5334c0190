package org.multilog.core.plan.path;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.EngineVariable;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Sym.Slot;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.profile.Site;
import org.multilog.core.region.Definition.Rule;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;

/** A clause over slots, with its body as a list of goals. */
public final class SymClause {
  public final Sym head;
  public final List<Sym> body = new ArrayList<>();
  public final int slots;
  public final boolean hasCut;

  /** Its place in the program, and null if it is a library's. */
  public final @Nullable Site site;

  public SymClause(Rule rule, @Nullable Site site) {
    this.site = site;
    SymImporter importer = new SymImporter(null);
    head = importer.convert(rule.head());
    Sym goals = importer.convert(rule.body());
    slots = importer.variables();
    hasCut = Goal.hasCut(goals);
    for (; goals.functor() == Functor.COMMA; goals = goals.arg(1)) {
      body.add(goals.arg(0));
    }
    if (!Syms.is(goals, Atom.TRUE)) {
      body.add(goals);
    }
  }

  /** Whether the head is not ruled out by the roots of a goal's arguments. */
  public boolean mayMatch(Sym goal) {
    Functor functor = head.functor();
    for (int i = 0; functor != null && i < functor.arity(); i++) {
      if (clash(head.arg(i), goal.arg(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean clash(Sym pattern, Sym arg) {
    if (pattern instanceof Slot || arg instanceof EngineVariable) {
      return false;
    }
    if (arg instanceof MultiVariable multi) {
      return pattern.functor() != null && !multi.value().mayRefer();
    }
    return (pattern.functor() != null || arg.functor() != null)
        ? pattern.functor() != arg.functor()
        : !((Ground) pattern).term().equals(((Ground) arg).term());
  }
}

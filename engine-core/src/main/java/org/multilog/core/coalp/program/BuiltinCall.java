package org.multilog.core.coalp.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.multilog.core.coalp.form.Form;
import org.multilog.core.coalp.form.FormImporter;
import org.multilog.core.coalp.form.Forms;
import org.multilog.core.sld.Machine;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/**
 * A builtin or library predicate, seen as the facts that are its solutions. It waits until its
 * inputs are ground, since only then do the solutions not depend on the order of goals.
 */
final class BuiltinCall implements Callee {
  private static final int MOST_SOLUTIONS = 1_000_000;

  private final Functor functor;
  private final List<String> modes;
  private final Supplier<Machine> machines;
  private final Queue<Machine> idle = new ConcurrentLinkedQueue<>();

  BuiltinCall(Functor functor, List<String> modes, Supplier<Machine> machines) {
    this.functor = functor;
    this.modes = modes;
    this.machines = machines;
  }

  @Override
  public List<ClauseTree> candidates(Form atom) {
    if (!isReady(atom)) {
      Term context = Struct.of("context", functor.indicator(), new Var());
      throw new PrologError(Struct.of("error", Atom.of("instantiation_error"), context));
    }
    Machine machine = Objects.requireNonNullElseGet(idle.poll(), machines);
    try {
      return solutions(Forms.toTerm(atom), machine);
    } finally {
      machine.close();
      idle.add(machine);
    }
  }

  private boolean isReady(Form atom) {
    boolean ready = atom.isGround();
    for (String mode : modes) {
      boolean fits = true;
      for (int i = 0; i < mode.length(); i++) {
        fits &= mode.charAt(i) != '+' || atom.arg(i).isGround();
      }
      ready |= fits;
    }
    return ready;
  }

  private List<ClauseTree> solutions(Term goal, Machine machine) {
    boolean isTest = Terms.isGround(goal);
    List<ClauseTree> facts = new ArrayList<>();
    machine.start(goal);
    while ((facts.isEmpty() || !isTest) && machine.next()) {
      if (facts.size() == MOST_SOLUTIONS) {
        throw PrologError.resource("more than " + MOST_SOLUTIONS + " solutions of " + functor);
      }
      // A cyclic solution is one that the occurs check would have refused.
      if (!Terms.isCyclic(goal)) {
        facts.add(new ClauseTree(new FormImporter().formOf(goal), List.of(), null));
      }
    }
    return facts;
  }
}

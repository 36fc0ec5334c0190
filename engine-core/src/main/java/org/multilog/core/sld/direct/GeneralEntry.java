package org.multilog.core.sld.direct;

import java.util.Objects;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.SolutionsChoice;
import org.multilog.core.sld.jit.PredicateCompiler;
import org.multilog.core.spi.Builtin;
import org.multilog.core.term.Term;

/**
 * Calls a predicate that is not compiled as a whole: a builtin, or clauses one at a time. It leaves
 * control constructs, tables and unknown predicates to the interpreter.
 */
final class GeneralEntry extends EntryPoint {
  /** Counted without a lock: a lost count only delays compiling. */
  private int calls;

  GeneralEntry(Predicate predicate) {
    super(predicate);
  }

  @Override
  public int call(Machine machine, int room, Term[] args) {
    ClauseStore store = predicate.clauses();
    Builtin builtin = predicate.builtin();
    if ((store == null && builtin == null)
        || predicate.tabling() != null
        || !mayEnter(machine, room)) {
      return suspend(machine, args);
    }
    machine.inferences++;
    if (store == null) {
      return builtin(Objects.requireNonNull(builtin), machine, args);
    }
    if (calls < machine.hotCalls && ++calls == machine.hotCalls) {
      PredicateCompiler.compile(predicate, this, machine.database);
    }
    return machine.resolver.resolve(predicate, store, args, room - 1);
  }

  private int builtin(Builtin builtin, Machine machine, Term[] args) {
    boolean impure = predicate.isImpure();
    if (impure) {
      machine.noteEffect();
    }
    Builtin.Once once = predicate.once();
    if (once == null && ((Builtin.Many) builtin).readsContinuation()) {
      return suspend(machine, args);
    }
    int outcome;
    if (once != null) {
      outcome =
          machine.calls.once(once, args) ? CallResult.ofExit(machine.trail) : CallResult.FAILED;
    } else {
      outcome = SolutionsChoice.first((Builtin.Many) builtin, args, machine);
    }
    boolean interrupts = impure && outcome != CallResult.FAILED && !machine.allowsCompiledCode();
    return interrupts ? CallResult.SUSPENDED : outcome;
  }
}

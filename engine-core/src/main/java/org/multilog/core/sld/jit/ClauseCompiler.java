package org.multilog.core.sld.jit;

import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Predicate;
import org.multilog.core.jvm.MethodBuilder;
import org.multilog.core.jvm.Target;
import org.multilog.core.jvm.TooLarge;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.code.Code;
import org.multilog.core.sld.direct.CallResult;
import org.multilog.core.sld.direct.CompiledClause;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Term;

/** Compiles one clause to a method. The resolver keeps the clauses after it. */
public final class ClauseCompiler extends CompilationUnit {
  /** The facts of a larger table are only matched, since each would take a class. */
  private static final int MOST_FACTS = 256;

  private static final int BUDGET = MethodBuilder.MOST_BYTES / 2;

  private final Target failedAfterCut = new Target();

  private ClauseCompiler(Functor predicate) {
    super(
        predicate + "/clause", CompiledClause.class, "run", Machine.class, int.class, Term[].class);
  }

  /** Gives the code of a clause its compiled form, if it suits. */
  public static void compile(Predicate predicate, Clause clause, Code instructions) {
    ClauseStore store = predicate.clauses();
    if (store == null || (clause.body() == Atom.TRUE && store.size() > MOST_FACTS)) {
      return;
    }
    try {
      instructions.compiled =
          new ClauseCompiler(predicate.functor())
              .define(clause, instructions, predicate.functor().arity());
    } catch (TooLarge tooLarge) {
      // The interpreter goes on running it.
    }
  }

  @Override
  Target failure(boolean cut) {
    return cut ? failedAfterCut : failed;
  }

  @Override
  void leave(boolean cut) {
    code.loadInt(outcome).add(cut ? CallResult.CUT : 0).returnInt();
  }

  @Override
  boolean mayHaveAlternatives(boolean cut) {
    return !cut;
  }

  @Override
  int budget() {
    return BUDGET;
  }

  private CompiledClause define(Clause clause, Code instructions, int arity) {
    useRoom(instructions.slots);
    BodyEmitter.clause(
        this, clause, instructions, Variables.unpack(code, FIRST_OWN_PARAMETER, arity));
    code.place(failedAfterCut).integer(CallResult.FAILED + CallResult.CUT).returnInt();
    finish();
    return (CompiledClause) file.instantiate();
  }
}

package org.multilog.core.sld.jit;

import org.multilog.core.jvm.MethodBuilder;
import org.multilog.core.jvm.TooLarge;
import org.multilog.core.sld.Choice;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.sld.direct.CompiledContinuation;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Term;

/**
 * Compiles the rest of a clause to a method. What the clause has done before that place is in the
 * slots of a frame and on the stack of choice points.
 */
public final class ContinuationCompiler extends CompilationUnit {
  static final int SLOTS = FIRST_OWN_PARAMETER;
  private static final int CUT = SLOTS + 1;

  /** Each generator of a long clause starts such a method, and few runs get far beyond the next. */
  private static final int BUDGET = MethodBuilder.MOST_BYTES / 8;

  private ContinuationCompiler(Functor predicate) {
    super(
        predicate + "/rest",
        CompiledContinuation.class,
        "run",
        Machine.class,
        int.class,
        Term[].class,
        Choice.class);
  }

  /** Gives an instruction of a stored clause, with so many slots, its compiled form. */
  public static void compile(Instruction start, Functor predicate, int slots) {
    try {
      ContinuationCompiler unit = new ContinuationCompiler(predicate);
      BodyEmitter.rest(unit, start, slots);
      unit.finish();
      start.compiled = (CompiledContinuation) unit.file.instantiate();
    } catch (TooLarge tooLarge) {
      // The interpreter goes on running it.
    }
  }

  @Override
  boolean mayHaveAlternatives(boolean cut) {
    return true;
  }

  @Override
  int budget() {
    return BUDGET;
  }

  @Override
  void cut() {
    code.load(MACHINE).load(CUT);
    runtime("cut").storeLong(outerBoundary);
  }
}

package org.multilog.core.tabling;

import org.jspecify.annotations.Nullable;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.coroutine.Suspension;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Term;

/** A suspended {@code tnot}. It goes on once: when its source is complete, or is delayed. */
final class Negation extends Consumer {
  private boolean passed;

  Negation(Subgoal owner, Subgoal source, Suspension suspension, Term delays) {
    super(owner, source, suspension, delays);
  }

  @Override
  @Nullable Solutions batch(boolean complete) {
    Table table = source.table;
    if (passed || !(complete || released) || table.hasTrueAnswer()) {
      return null;
    }
    boolean holds = complete && table.truthOfNegation() == Truth.TRUE;
    return new Solutions() {
      @Override
      public boolean hasNext() {
        return !passed;
      }

      @Override
      public boolean tryNext(Context context) {
        passed = true;
        context.service(Machine.class).setDelays(holds ? delays : new Delay(table, null, delays));
        return true;
      }
    };
  }

  @Override
  Remedy remedy() {
    return Remedy.DELAY;
  }

  @Override
  boolean isStuck() {
    return !released;
  }

  @Override
  boolean wantsAnswers() {
    return false;
  }

  @Override
  boolean holdsOwner() {
    return true;
  }
}

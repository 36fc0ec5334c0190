package org.multilog.core.syntax;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Bounds;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;

/** The walk that comes before a large term is written looks at the bounds of its query. */
class StoppedWalkTest {
  private static final Bounds CANCELLED =
      new Bounds() {
        @Override
        public void poll() {
          throw new CancellationException();
        }

        @Override
        public long memory() {
          return Long.MAX_VALUE;
        }
      };

  @Test
  void theSearchForCyclesStops() {
    Term list = Lists.of(Collections.<Term>nCopies(5000, Atom.NIL));
    Bounds before = Watch.enter(CANCELLED);
    try {
      assertThatThrownBy(() -> new CycleNames().find(list))
          .isInstanceOf(CancellationException.class);
    } finally {
      Watch.enter(before);
    }
  }
}

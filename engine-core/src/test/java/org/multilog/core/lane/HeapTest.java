package org.multilog.core.lane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multilog.core.lane.LaneSamples.struct;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.multilog.core.term.Int;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.StandardOrder;

class HeapTest {
  private final Constants constants = new Constants();
  private final Heap heap = new Heap(constants);

  @Test
  void givesBackEveryKindOfTerm() {
    for (Term term : LaneSamples.terms()) {
      assertThat(StandardOrder.identical(heap.get(heap.put(term)), term)).isTrue();
      assertThat(StandardOrder.identical(heap.get(constants.put(term)), term)).isTrue();
    }
  }

  @Test
  void comparesTermsWhereverTheyAre() {
    List<Term> terms = LaneSamples.terms();
    for (int i = 0; i < terms.size(); i++) {
      for (int j = 0; j < terms.size(); j++) {
        assertThat(heap.same(heap.put(terms.get(i)), constants.put(terms.get(j))))
            .as("terms %d and %d", i, j)
            .isEqualTo(i == j);
      }
    }
  }

  @Test
  void smallIntegersAreTheirOwnCells() {
    assertThat(heap.putInteger(Cells.MIN_INTEGER)).isEqualTo(Cells.MIN_INTEGER);
    assertThat(heap.putInteger(Cells.MAX_INTEGER)).isEqualTo(Cells.MAX_INTEGER);
    assertThat(heap.top()).isZero();
    assertThat(Cells.isReference(heap.putInteger(Cells.MIN_INTEGER - 1L))).isTrue();
  }

  @Test
  void holdsAListOfAMillion() {
    Term list = Int.of(0);
    for (int i = 0; i < 1_000_000; i++) {
      list = struct("next", Int.of(i), list);
    }
    int cell = heap.put(list);
    assertThat(heap.same(cell, heap.put(heap.get(cell)))).isTrue();
  }

  @Test
  void fetchIsTotal() {
    int cell = heap.put(struct("f", Int.of(7)));
    assertThat(heap.fetch(cell, 1)).isEqualTo(7);
    for (int nonsense : new int[] {5, Cells.FIRST_ATOM, Cells.MIN_INTEGER - 1, Integer.MAX_VALUE}) {
      assertThat(heap.fetch(nonsense, 1)).isZero();
    }
  }

  @Test
  void truncatingFreesTheWordsForTheNextTerm() {
    int mark = heap.top();
    int dropped = heap.put(struct("f", Int.of(1)));
    heap.truncate(mark);
    assertThat(heap.put(struct("f", Int.of(2)))).isEqualTo(dropped);
  }

  @Test
  void copyIsIndependent() {
    int cell = heap.put(struct("f", Int.of(1)));
    Heap copy = heap.copy(heap.top());
    heap.truncate(0);
    heap.put(struct("f", Int.of(2)));
    assertThat(copy.fetch(cell, 1)).isEqualTo(1);
  }

  @Test
  void constantsHoldASharedTermOnce() {
    Term shared = struct("g", Int.of(1));
    int pair = constants.put(struct("pair", shared, shared));
    int top = constants.top();
    assertThat(constants.put(shared)).isEqualTo(heap.fetch(pair, 1)).isEqualTo(heap.fetch(pair, 2));
    assertThat(constants.top()).isEqualTo(top);
  }

  @Test
  void constantsKeepTheirCellsAsTheyGrow() {
    int first = constants.put(struct("f", Int.of(-1)));
    int last = first;
    for (int i = 0; i <= 1000; i++) {
      last = constants.put(struct("f", Int.of(i)));
    }
    assertThat(heap.fetch(first, 1)).isEqualTo(-1);
    assertThat(heap.fetch(last, 1)).isEqualTo(1000);
  }
}

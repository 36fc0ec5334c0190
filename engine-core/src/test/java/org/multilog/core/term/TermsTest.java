package org.multilog.core.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.multilog.core.term.walk.StandardOrder;
import org.multilog.core.term.walk.Terms;

class TermsTest {
  private static final int MILLION = 1_000_000;

  /** Nested in the first argument, so that no walk can treat it as a list. */
  private static Term nested(int depth, Term leaf) {
    Functor functor = Functor.of("f", 2);
    Term term = leaf;
    for (int i = 0; i < depth; i++) {
      term = Struct.of(functor, term, Atom.NIL);
    }
    return term;
  }

  private static Term cycle(int length, Term payload) {
    Var knot = new Var();
    knot.bind(Struct.of("g", nested(length, knot), payload));
    return knot;
  }

  @Test
  void walksATermNestedAMillionDeep() {
    Var leaf = new Var();
    Term term = nested(MILLION, leaf);
    Term copy = Terms.copy(term);

    assertThat(Terms.variables(term)).containsExactly(leaf);
    assertThat(Terms.occurs(leaf, copy)).isFalse();
    assertThat(Terms.isVariant(term, copy)).isTrue();
    assertThat(Terms.isCyclic(term)).isFalse();
    leaf.bind(Int.of(1));
    assertThat(StandardOrder.compare(copy, term)).isNegative();
  }

  @Test
  void walksCyclesOfAnyLength() {
    for (int length : new int[] {0, 1, 63, 64, 65, 5000}) {
      Var payload = new Var();
      Term term = cycle(length, payload);
      Term copy = Terms.copy(term);

      assertThat(Terms.isCyclic(copy)).isTrue();
      assertThat(Terms.variables(term)).containsExactly(payload);
      assertThat(Terms.isVariant(term, copy)).isTrue();
      assertThat(StandardOrder.identical(term, cycle(length, payload))).isTrue();
      assertThat(StandardOrder.identical(term, copy)).isFalse();
    }
  }

  @Test
  void aCopyOutlivesTheBindingsOfItsOriginal() {
    Var variable = new Var();
    variable.bind(Atom.TRUE);
    Term copy = Terms.copy(Lists.of(variable));
    variable.unbind();

    assertThat(Lists.take(copy, 1)).containsExactly(Atom.TRUE);
  }

  @Test
  void aSpineEndsInAListCellOnlyOnACycle() {
    for (int lead = 0; lead < 9; lead++) {
      for (int loop = 1; loop < 9; loop++) {
        Var knot = new Var();
        Term ring = Lists.of(Collections.nCopies(loop, Atom.TRUE), knot);
        Term list = Lists.of(Collections.nCopies(lead, Atom.TRUE), ring);
        assertThat(Lists.spine(list)).isEqualTo(new Lists.Spine(lead + loop, knot));
        knot.bind(ring);
        assertThat(Lists.isCons(Lists.spine(list).end())).isTrue();
      }
    }
  }
}

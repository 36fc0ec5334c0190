package org.multilog.cluster.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.core.lane.BackendFailure;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.TermReader;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

class WireFormatTest {
  private static Term copied(Term term) {
    return new Decoder(new Encoder().term(term).toBytes()).term();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f(X, Y, X, g(Y), _)",
        "[[], '[]', '', 'é𝄞', \"text\", f(), [a|b]]",
        "n(0, -1, 63, 1152921504606846975, 1152921504606846976, -9223372036854775808)",
        "n(123456789012345678901234567890, -0.0, 2.5, 1.0e308)"
      })
  void aTermArrivesAsItLeft(String text) throws Exception {
    Term term = TermReader.parse(text, new Syntax()).term();
    assertThat(Terms.isVariant(copied(term), term)).isTrue();
  }

  @Test
  void depthAndCyclesDoNoHarm() {
    Term deep = Atom.NIL;
    for (int i = 0; i < 1_000_000; i++) {
      deep = Struct.of("f", deep, Int.of(i));
    }
    assertThat(Terms.isVariant(copied(deep), deep)).isTrue();

    Var inner = new Var();
    inner.bind(Struct.of("f", inner));
    Struct cycle = (Struct) copied(inner);
    assertThat(cycle.arg(0)).isSameAs(cycle);
  }

  @Test
  void aListOfSmallIntegersTakesTwoBytesAnElement() {
    Term list = Lists.of(IntStream.range(0, 1000).mapToObj(i -> Int.of(i % 16)).toList());
    assertThat(new Encoder().term(list).size()).isLessThan(2020);
  }

  @Test
  void anotherVersionIsRefused() {
    assertThatThrownBy(() -> new Decoder(new byte[] {WireFormat.VERSION + 1}))
        .isInstanceOf(BackendFailure.class)
        .hasMessageContaining("need the same MultiLog");
  }
}

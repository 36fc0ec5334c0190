package org.multilog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.multilog.term.Term;

/** Values and sources that are legal but unusual. */
class OddInputTest {
  private final MultiLog engine = MultiLog.builder().build();

  private record HTTPServer(List<? extends Integer> ports) {}

  @AfterEach
  void close() {
    engine.close();
  }

  @Test
  void textMayHaveAByteOrderMarkAndAnyLineEnding() {
    engine.consultText("\uFEFFa(1). % one\ra(2).\r\na(3).");

    assertThat(engine.query("a(_)").count()).isEqualTo(3);
  }

  @Test
  @Timeout(60)
  void aValueThatSharesItsPartsIsNeverSpeltOut() {
    Term doubled = Term.atom("a");
    for (int i = 0; i < 100; i++) {
      doubled = Term.compound("f", doubled, doubled);
    }

    assertThat(engine.query("ground(X)").bind("X", doubled).count()).isOne();
    assertThatIllegalArgumentException().isThrownBy(doubled::asLong).withMessageContaining("f(f(");
  }

  @Test
  void aRecordMayHaveAnAcronymAndAWildcard() {
    HTTPServer server = new HTTPServer(List.of(80));

    assertThat(Term.of(server)).hasToString("http_server([80])");
    assertThat(Term.of(server).as(HTTPServer.class)).isEqualTo(server);
  }

  @Test
  void oneBadFactKeepsAllOut() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> engine.addFacts(List.of("good", List.of(1))));

    assertThat(engine.predicateNames()).doesNotContain("good");
  }

  @Test
  void aStatusOfHaltNeverWraps() {
    assertThatThrownBy(engine.query("halt(4294967296)")::count).isInstanceOf(PrologException.class);
  }

  @Test
  void aCountShowsItsProgress() {
    Search search = engine.query("between(1, 5, _), look").start();
    List<Long> seen = new ArrayList<>();
    engine.definePredicate("look", 0, args -> seen.add(search.statistics().answers()));

    assertThat(search.count()).isEqualTo(5);
    assertThat(seen).containsExactly(0L, 1L, 2L, 3L, 4L);
  }

  @Test
  void onlyWhatCanDelayMayBeUndefined() {
    assertThat(engine.query("X = undefined").mayBeUndefined()).isFalse();
    assertThat(engine.query("\\+ undefined").mayBeUndefined()).isTrue();
    engine.consultText(":- table p/0.  p :- tnot(p).");
    assertThat(engine.query("p").mayBeUndefined()).isTrue();
  }
}

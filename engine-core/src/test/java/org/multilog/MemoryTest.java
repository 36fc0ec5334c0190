package org.multilog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The memory limit counts what a query holds, all of it, and nothing else. */
@Timeout(120)
class MemoryTest {
  private static final int LIMIT = 8 << 20;
  private static final String PROGRAM =
      """
      longer(Xs) :- longer([x|Xs]).
      doubled(A) :- atom_concat(A, A, B), doubled(B).
      blocks(Xs) :- length(Block, 20000), blocks([Block|Xs]).
      shared(0, T, T) :- !.
      shared(N, T, U) :- M is N - 1, shared(M, f(T, T), U).
      :- table natural/1, square/2.
      natural(0).
      natural(N) :- natural(M), N is M + 1.
      square(N, S) :- S is N * N.
      """;

  private final MultiLog engine = MultiLog.builder().memory(LIMIT).build();

  @BeforeEach
  void load() {
    engine.consultText(PROGRAM);
  }

  @AfterEach
  void close() {
    engine.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "longer([])",
        "doubled(a)",
        "blocks([])",
        "length(_, 1000000)",
        "findall(f(N), between(1, inf, N), _)",
        "between(1, inf, N), assertz(seen(N)), fail",
        "between(1, inf, N), atom_concat(k, N, K), nb_setval(K, f(N)), fail",
        "put_attr(V, a, L), numlist(1, 9000000, L), var(V)",
        "repeat, open_string(\"abc\", _), fail",
        "between(1, inf, N), atom_concat(k, N, K), op(700, xfx, K), fail",
        "between(1, inf, N), atom_concat(k, N, K), set_prolog_flag(K, 1), fail",
        "between(1, inf, N), flag(N, _, 1), fail",
        "between(1, inf, N), atom_concat(k, N, K), b_setval(K, 1), fail",
        "between(1, inf, N), atom_concat(k, N, K), set_stream(user_output, alias(K)), fail",
        "between(1, inf, N), atom_concat(k, N, K), dynamic(K/0), fail",
        "between(1, inf, N), atom_concat(k, N, K), catch(K, error(existence_error(_, _), _), fail)",
        "distinct(N, between(1, inf, N)), fail",
        "snapshot((between(1, inf, N), assertz(seen(N)), fail))",
        "natural(_)",
        "between(1, inf, N), square(N, _), fail",
        "with_output_to(string(_), (repeat, write(abcdefghijklmnopqrstuvwxyz), fail))",
        "shared(40, a, T), term_to_atom(T, _)",
        "format(atom(_), '~t~16000000|', [])"
      })
  void aRunawayIsStoppedLongBeforeTheHeapIsFull(String goal) {
    AtomicLong growth = new AtomicLong();
    long before = liveBytes();
    engine.definePredicate(
        "weigh",
        0,
        args -> {
          growth.set(liveBytes() - before);
          return true;
        });
    Query query =
        engine.query("catch((" + goal + "), error(resource_error(_), _), (Caught = yes, weigh))");

    assertThat(query.first().orElseThrow().get("Caught")).hasToString("yes");
    assertThat(growth).hasValueLessThan(8L * LIMIT);
    assertThat(engine.query("open_string(\"[a].\", S), read(S, L), last(L, a)").count()).isOne();
  }

  @Test
  void filesRunOutBeforeTheProcessHasNoneAndAreThenClosed(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("data"), "a.");
    try (MultiLog files = MultiLog.builder().allow(Permission.FILES).build()) {
      Query runaway = files.query("repeat, open(F, read, _), fail").bind("F", file.toString());

      assertThatThrownBy(runaway::count)
          .isInstanceOf(ResourceException.class)
          .hasMessageContaining("max files");
      assertThat(files.query("stream_property(_, file_name(_))").count()).isZero();
    }
  }

  @Test
  void streamsOutliveNeitherAnIsolatedQueryNorTheEngine(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("data");
    MultiLog files = MultiLog.builder().allow(Permission.FILES).build();
    files.definePredicate(
        "close_engine",
        0,
        none -> {
          files.close();
          return true;
        });
    files.query("open(F, write, S), write(S, kept)").bind("F", file.toString()).isolated().count();
    assertThat(file).hasContent("kept");

    Query late =
        files.query("close_engine, open(F, append, S), write(S, lost)").bind("F", file.toString());
    assertThatThrownBy(late::count).isInstanceOf(MultiLogException.class);
  }

  @Test
  void whatTheHostAndOtherQueriesHoldDoesNotCount() {
    List<Object> others = new ArrayList<>();
    Query hoard = engine.query("numlist(1, 60000, _L), (true ; _L = [])");
    engine.definePredicate(
        "others_grow",
        0,
        args -> {
          Search search = hoard.start();
          return search.hasNext() && others.add(search) && others.add(new byte[LIMIT / 4]);
        });

    assertThat(
            engine
                .query(
                    "numlist(1, 30000, L), forall(between(1, 15, _), (others_grow, numlist(1,"
                        + " 30000, L)))")
                .count())
        .isOne();
  }

  @Test
  void sharingCyclesAndGarbageCostNothing() {
    String garbage = "forall(between(1, 60, _), numlist(1, 50000, _))";
    assertThat(engine.query("shared(200, a, _T), _C = f(_C), " + garbage + ", _T \\== _C").count())
        .isOne();
    assertThat(
            engine
                .query("forall(between(1, 400000, N), (assertz(brief(N)), retract(brief(N))))")
                .count())
        .isOne();
  }

  @Test
  void anAtomThatNothingUsesIsFreed() {
    Query echo = engine.query("X =.. [A, 1]");
    long before = liveBytes();
    for (int i = 0; i < 3000; i++) {
      assertThat(echo.bind("A", "a".repeat(10_000) + i).count()).isOne();
    }
    liveBytes();
    echo.bind("A", "the next new atom clears the table").count();

    assertThat(liveBytes() - before).isLessThan(LIMIT);
  }

  /** The heap in use once the garbage is gone. */
  static long liveBytes() {
    System.gc();
    LockSupport.parkNanos(50_000_000);
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}

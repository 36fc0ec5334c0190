package org.multilog.spark.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.multilog.MultiLog;
import org.multilog.MultiLogBuilder;
import org.multilog.PrologException;
import org.multilog.Search;

/** Programs for the tests, and a way to see all that a search gives. */
final class Samples {
  static final Path ROOT = Path.of(System.getProperty("multilog.root"));
  static final Path PROGRAMS = ROOT.resolve("multilog-examples/programs");

  static final String SEARCHES =
      """
      :- dynamic link/2, grows/1.
      :- forall((between(1, 40, A), between(1, 15, K)), (B is A * K mod 41, assertz(link(A, B)))).
      :- table reaches/2.
      reaches(A, B) :- link(A, B), A < 9.
      reaches(A, C) :- reaches(A, B), link(B, C), C < 9.
      last(_, overridden).
      queens(N, Qs) :- numlist(1, N, Columns), place(Columns, [], Qs).
      place([], Qs, Qs).
      place([C|Cs], Placed, Qs) :-
          disj select(Q, [C|Cs], Rest), safe(Placed, Q, 1), place(Rest, [Q|Placed], Qs).
      safe([], _, _).
      safe([P|Ps], Q, D) :- abs(Q - P) =\\= D, E is D + 1, safe(Ps, Q, E).
      nat(0).
      nat(N) :- nat(M), N is M + 1.
      forever :- forever.
      tree(0, leaf(_)).
      tree(N, node(L, R)) :- N > 0, M is N - 1, between(0, M, K), J is M - K, tree(K, L), tree(J, R).
      marks([]).
      marks([M|Ms]) :- ( M = set ; true ), marks(Ms).
      pairs(0, []).
      pairs(N, [N-K|Ks]) :- N > 0, between(1, 20, K), M is N - 1, pairs(M, Ks).
      share([A, B|_], Share) :- queens(5, _), Share is 60 // (A + B - 11).
      late(Qs, Share) :- queens(7, Qs), share(Qs, Part), Share is Part + 1.
      noisy(Qs) :- queens(6, Qs), once(report(Qs)).
      report([]).
      report([Q|Qs]) :- report(Qs), write(q(Q)).
      """;

  private Samples() {}

  static MultiLog engine(MultiLogBuilder settings, String program) {
    MultiLog engine = settings.timeout(Duration.ofMinutes(3)).build();
    engine.consultText(program);
    return engine;
  }

  static MultiLog example(MultiLogBuilder settings, String name) {
    MultiLog engine = settings.timeout(Duration.ofMinutes(3)).build();
    engine.consult(PROGRAMS.resolve(name + ".pl"));
    return engine;
  }

  /** The program, the goal and the count of each workload of a size. */
  static Stream<List<String>> workloads(String size) throws IOException {
    return Files.readAllLines(PROGRAMS.resolve("cases.tsv")).stream()
        .map(line -> line.split("\t", -1))
        .filter(fields -> fields[1].equals(size))
        .map(fields -> List.of(fields[0], fields[2], fields[3]));
  }

  /** Each answer, and then the message of any error. */
  static List<String> lines(Search search) {
    List<String> lines = new ArrayList<>();
    try (search) {
      search.forEachRemaining(answer -> lines.add(answer.toString()));
    } catch (PrologException error) {
      lines.add(describe(error));
    }
    return lines;
  }

  static String count(Search search) {
    try (search) {
      return Long.toString(search.count());
    } catch (PrologException error) {
      return describe(error);
    }
  }

  private static String describe(PrologException error) {
    return error.toString().replaceAll("_G?\\d+", "_");
  }
}

package org.multilog.bench.compare;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.multilog.examples.Workload;

/** Something that counts a workload's answers. Each is compiled and run as it runs fastest. */
enum Contender {
  MULTILOG("MultiLog") {
    @Override
    List<String> prepare(Workload workload, Workbench bench) throws IOException {
      String source = bench.plain() ? withoutDisj(workload.source()) : workload.source();
      List<String> command = new ArrayList<>();
      command.addAll(
          List.of(bench.launcher().toString(), "solve", bench.write("program.pl", source)));
      command.addAll(
          List.of("-q", bench.plain() ? withoutDisj(workload.goal()) : workload.goal(), "--count"));
      command.addAll(bench.options());
      // The launcher builds on its first run, which must not be timed.
      return bench.succeeds(bench.launcher().toString(), "--version") ? command : List.of();
    }
  },
  GNU_PROLOG("GNU Prolog") {
    @Override
    List<String> prepare(Workload workload, Workbench bench) throws IOException {
      String driver =
          "\n:- initialization(count_answers).\ncount_answers :- g_assign(answers, 0), ( "
              + withoutDisj(workload.goal())
              + ", g_inc(answers), fail ; g_read(answers, Answers), write(Answers), nl, halt ).\n";
      String source =
          bench.write("native.pl", forGnuSolver(withoutDisj(workload.source())) + driver);
      String binary = bench.file("native");
      // --fast-math refuses a program that uses floats.
      boolean built =
          bench.succeeds("gplc", "--no-top-level", "--fast-math", "-o", binary, source)
              || bench.succeeds("gplc", "--no-top-level", "-o", binary, source);
      return built ? List.of(binary) : List.of();
    }
  },
  SWI_PROLOG("SWI-Prolog") {
    @Override
    List<String> prepare(Workload workload, Workbench bench) throws IOException {
      String source = bench.write("plain.pl", withoutDisj(workload.source()));
      String goal =
          "aggregate_all(count, (" + withoutDisj(workload.goal()) + "), Answers), write(Answers)";
      return bench.succeeds("swipl", "--version")
          ? List.of("swipl", "-O", "-q", "-g", goal, "-t", "halt", source)
          : List.of();
    }
  },
  PROJOG("Projog") {
    @Override
    List<String> prepare(Workload workload, Workbench bench) throws IOException {
      String source = bench.write("plain.pl", withoutDisj(workload.source()));
      return isModel(workload)
          ? List.of()
          : java(ProjogCounter.class, List.of(source, withoutDisj(workload.goal())));
    }
  },
  CHOCO("Choco") {
    @Override
    List<String> prepare(Workload workload, Workbench bench) {
      List<String> arguments = new ArrayList<>(List.of(workload.program()));
      arguments.addAll(numbers(workload));
      return isModel(workload) ? java(ChocoCounter.class, arguments) : List.of();
    }
  },
  C("C") {
    @Override
    List<String> prepare(Workload workload, Workbench bench) throws IOException {
      return compiled(workload, bench, "-fno-tree-vectorize");
    }
  },
  VECTOR_C("Vectorised C") {
    @Override
    List<String> prepare(Workload workload, Workbench bench) throws IOException {
      return compiled(workload, bench, "-march=native");
    }
  };

  private static final String CLPFD = ":- use_module(library(clpfd)).";

  final String title;

  Contender(String title) {
    this.title = title;
  }

  /**
   * A command that prints the count, or none if this contender is absent or has no such program.
   */
  abstract List<String> prepare(Workload workload, Workbench bench) throws IOException;

  /** The program in C takes the numbers in the goal as its arguments. */
  static List<String> compiled(Workload workload, Workbench bench, String option)
      throws IOException {
    try (InputStream source = Contender.class.getResourceAsStream(workload.program() + ".c")) {
      if (source == null) {
        return List.of();
      }
      String file =
          bench.write("plain.c", new String(source.readAllBytes(), StandardCharsets.UTF_8));
      List<String> command = new ArrayList<>(List.of(bench.file("plain")));
      command.addAll(numbers(workload));
      return bench.succeeds("cc", "-O3", option, "-o", command.get(0), file) ? command : List.of();
    }
  }

  boolean isOtherProlog() {
    return this != MULTILOG && this != CHOCO && this != C && this != VECTOR_C;
  }

  private static boolean isModel(Workload workload) {
    return workload.source().contains(CLPFD);
  }

  private static List<String> numbers(Workload workload) {
    return Pattern.compile("\\d+")
        .matcher(workload.goal())
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private static List<String> java(Class<?> main, List<String> arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, "-Xss64m", "-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(arguments);
    return command;
  }

  /** Respells a program that uses {@code library(clpfd)}, and leaves any other alone. */
  private static String forGnuSolver(String text) throws IOException {
    if (!text.contains(CLPFD)) {
      return text;
    }
    try (InputStream prelude = Contender.class.getResourceAsStream("gnu-clpfd.pl")) {
      return text.replaceAll("abs\\((\\w+)-(\\w+)\\)", "dist($1,$2)")
          .replace("#<==>", "#<=>")
          .replace(
              CLPFD,
              new String(Objects.requireNonNull(prelude).readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  private static String withoutDisj(String text) {
    return text.replaceAll("\\bdisj ", "");
  }
}

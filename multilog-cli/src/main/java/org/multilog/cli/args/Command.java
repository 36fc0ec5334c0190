package org.multilog.cli.args;

import static org.multilog.cli.args.Option.BACKEND;
import static org.multilog.cli.args.Option.COUNT;
import static org.multilog.cli.args.Option.DEVICE;
import static org.multilog.cli.args.Option.DISJ;
import static org.multilog.cli.args.Option.FACTS;
import static org.multilog.cli.args.Option.FACTS_OPTIONS;
import static org.multilog.cli.args.Option.FORMAT;
import static org.multilog.cli.args.Option.GOAL;
import static org.multilog.cli.args.Option.JUNIT;
import static org.multilog.cli.args.Option.LIMIT;
import static org.multilog.cli.args.Option.MAXIMIZE;
import static org.multilog.cli.args.Option.MEMORY;
import static org.multilog.cli.args.Option.MINIMIZE;
import static org.multilog.cli.args.Option.OUTPUT;
import static org.multilog.cli.args.Option.PROFILE;
import static org.multilog.cli.args.Option.QUERY;
import static org.multilog.cli.args.Option.RESIDUALS;
import static org.multilog.cli.args.Option.SECONDS;
import static org.multilog.cli.args.Option.SPARK;
import static org.multilog.cli.args.Option.STATS;
import static org.multilog.cli.args.Option.STEPS;
import static org.multilog.cli.args.Option.STRATEGY;
import static org.multilog.cli.args.Option.THREADS;
import static org.multilog.cli.args.Option.TIMEOUT;
import static org.multilog.cli.args.Option.UNGUARDED;
import static org.multilog.cli.args.Option.UNORDERED;
import static org.multilog.cli.args.Option.VERBOSE;
import static org.multilog.cli.args.Option.WIDTH;

import java.util.List;
import java.util.Locale;

/** Every command, with what it takes. */
public enum Command {
  SOLVE(
      "Print each answer to a goal as it is found.",
      Files.ANY,
      List.of(
          QUERY,
          FACTS,
          FACTS_OPTIONS,
          COUNT,
          LIMIT,
          MINIMIZE,
          MAXIMIZE,
          FORMAT,
          RESIDUALS,
          UNORDERED,
          TIMEOUT,
          MEMORY,
          BACKEND,
          DEVICE,
          WIDTH,
          THREADS,
          DISJ,
          STRATEGY,
          UNGUARDED,
          STEPS,
          SPARK,
          PROFILE,
          STATS),
      "queens.pl -q 'queens(8, Qs)' --limit 3",
      "queens.pl -q 'queens(12, Qs)' --count --profile",
      "-q 'between(1, 3, X), Y is X * X' --format csv"),
  RUN(
      "Load a program and run it. Only the program prints.",
      Files.ANY,
      List.of(
          GOAL,
          FACTS,
          FACTS_OPTIONS,
          UNORDERED,
          TIMEOUT,
          MEMORY,
          BACKEND,
          DEVICE,
          WIDTH,
          THREADS,
          DISJ,
          STRATEGY,
          UNGUARDED,
          PROFILE,
          STATS),
      "puzzle.pl -g main"),
  SCRIPT(
      "Run a program's initialization(Goal, main), with the arguments in the flag argv.",
      Files.SCRIPT,
      List.of(TIMEOUT, MEMORY, BACKEND, DEVICE, WIDTH, THREADS, DISJ, PROFILE, STATS),
      "pack.pl --capacity 10 items.csv"),
  TEST(
      "Run the plunit tests of some files.",
      Files.SOME,
      List.of(VERBOSE, JUNIT, TIMEOUT, MEMORY, BACKEND, DEVICE, WIDTH, THREADS, DISJ),
      "queens.pl --junit results.xml"),
  REPL(
      "Start the interactive top level.",
      Files.ANY,
      List.of(
          FACTS,
          FACTS_OPTIONS,
          UNORDERED,
          TIMEOUT,
          MEMORY,
          BACKEND,
          DEVICE,
          WIDTH,
          THREADS,
          DISJ,
          STRATEGY,
          UNGUARDED,
          STEPS),
      "queens.pl"),
  CHECK(
      "Report syntax errors, undefined predicates and refused clauses.",
      Files.SOME,
      List.of(TIMEOUT, STRATEGY, UNGUARDED),
      "queens.pl"),
  GRAPH(
      "Print a strategy's picture of a goal, as Graphviz DOT.",
      Files.ANY,
      List.of(QUERY, TIMEOUT, MEMORY, WIDTH, DISJ, STRATEGY, UNGUARDED, STEPS),
      "shop.pl -q 'offer(X, Y)' --strategy unit"),
  EXPLAIN(
      "Print the states, lane programs and exits that a goal is planned into.",
      Files.ANY,
      List.of(QUERY, TIMEOUT, MEMORY),
      "queens.pl -q 'queens(6, Qs)'"),
  DEVICES("List the back ends and devices, and why any is unavailable.", Files.NONE, List.of()),
  BENCH(
      "Measure this machine's back ends, or compare reports of that.",
      Files.REPORTS,
      List.of(BACKEND, DEVICE, SECONDS, OUTPUT),
      "--output laptop",
      "laptop.json server.json --output both"),
  COMPLETION(
      "Print a completion script for bash and zsh.", Files.NONE, List.of(), "> multilog.bash");

  /** How many source files a command takes. */
  enum Files {
    NONE,
    SOME,
    /** Any number of reports, in place of sources. */
    REPORTS,
    /** One, after which every word is the program's own. */
    SCRIPT,
    ANY
  }

  final String description;
  final Files files;
  final List<Option> options;
  final List<String> examples;

  Command(String description, Files files, List<Option> options, String... examples) {
    this.description = description;
    this.files = files;
    this.options = options;
    this.examples = List.of(examples);
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}

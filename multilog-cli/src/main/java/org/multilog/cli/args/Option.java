package org.multilog.cli.args;

import java.util.List;

/** Every option of every command. */
public enum Option {
  QUERY("-q --query", "GOAL", "The goal to solve."),
  GOAL("-g --goal", "GOAL", "The goal to run once, after loading."),
  FACTS(
      "--facts",
      "[TEMPLATE=]FILE",
      "Load the rows of a CSV or JSON Lines file as facts. May be repeated."),
  FACTS_OPTIONS(
      "--facts-options", "OPTIONS", "What those files leave open, such as 'decimal(comma)'."),
  COUNT("--count", "", "Print only the number of answers."),
  LIMIT("--limit", "N", "Stop after N answers."),
  MINIMIZE(
      "--minimize",
      "EXPR",
      "Print the answer for which EXPR is least; with --limit K, the best K."),
  MAXIMIZE("--maximize", "EXPR", "The same for the greatest."),
  FORMAT("--format", "FORMAT", "How answers are printed", "text", "jsonl", "csv", "factored"),
  RESIDUALS("--residuals", "", "Also print the goals that still constrain each answer."),
  UNORDERED("--unordered", "", "Let answers come in any order."),
  TIMEOUT("--timeout", "SECONDS", "Give up after this long, with exit status 3."),
  MEMORY("--memory", "SIZE", "The most that a query may hold, such as 256m or 2g."),
  BACKEND(
      "--backend", "NAME", "What runs the lanes", "auto", "simd", "scalar", "opencl", "threads"),
  DEVICE("--device", "DEVICE", "The OpenCL device: an index or a part of its name."),
  WIDTH("--width", "LANES", "The most lanes in a subset: a number, or all."),
  THREADS("--threads", "N", "The most threads; by default one for each core."),
  DISJ("--disj", "MODE", "Which goals run in lanes", "auto", "annotated", "all", "off"),
  STRATEGY("--strategy", "NAME", "How the goal is answered", "sld", "coalp", "unit"),
  STEPS("--steps", "N", "With coalp: print the partial answers after N steps."),
  UNGUARDED("--unguarded", "", "With coalp: run a program that fails the guardedness checks."),
  SPARK("--spark", "MASTER", "Run on Spark: local[2], spark://host:7077, ..."),
  SECONDS("--seconds", "SECONDS", "About how long to measure; by default 50."),
  OUTPUT("--output", "NAME", "Write NAME.json and NAME.html; by default multilog-bench."),
  VERBOSE("--verbose", "", "Name the tests that pass too."),
  JUNIT("--junit", "FILE", "Write the results to this file as JUnit XML."),
  PROFILE("--profile", "", "Say how wide each generator ran, and where the search left the lanes."),
  STATS("--stats", "", "End standard error with one JSON object of statistics.");

  final List<String> names;
  final String label;
  final String description;

  /** The values that the option takes, the default first; or none if it takes others. */
  final List<String> choices;

  Option(String names, String label, String description, String... choices) {
    this.names = List.of(names.split(" ", -1));
    this.label = label;
    this.description = description;
    this.choices = List.of(choices);
  }

  boolean takesValue() {
    return !label.isEmpty();
  }

  boolean isRepeatable() {
    return this == FACTS;
  }

  String longName() {
    return names.get(names.size() - 1);
  }
}

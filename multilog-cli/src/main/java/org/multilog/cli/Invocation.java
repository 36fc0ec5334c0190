package org.multilog.cli;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.Answer;
import org.multilog.Device;
import org.multilog.Diagnostic;
import org.multilog.MultiLog;
import org.multilog.PrologException;
import org.multilog.Query;
import org.multilog.Search;
import org.multilog.cli.args.Arguments;
import org.multilog.cli.args.Command;
import org.multilog.cli.args.FullParser;
import org.multilog.cli.args.Option;
import org.multilog.cli.bench.Bench;
import org.multilog.cli.format.AnswerPrinter;
import org.multilog.cli.format.TestResult;

/** One run of the command, from its words to its exit status. */
final class Invocation {
  private static final int FACTORED_WIDTH = 4096;

  private final Console console;
  private final boolean ownsProcess;
  private final long started = System.nanoTime();

  /** What follows the output, once the search has begun. */
  private volatile @Nullable Epilogue epilogue;

  private volatile @Nullable BestSoFar bestSoFar;
  private boolean finished;

  Invocation(Console console, boolean ownsProcess) {
    this.console = console;
    this.ownsProcess = ownsProcess;
  }

  int run(String[] words) {
    int status;
    try {
      Arguments arguments = Arguments.parse(words, console.out());
      status = arguments == null ? ExitStatus.SUCCESS : dispatch(arguments);
    } catch (RuntimeException | Error e) {
      status = console.report(e);
    }
    return finish(status);
  }

  /** Ends the process from another thread, as a timeout, unless the command has just finished. */
  synchronized void abandon() {
    if (!finished) {
      if (bestSoFar != null) {
        bestSoFar.run();
      }
      console.printError("multilog: the time limit was reached");
      Runtime.getRuntime().halt(finish(ExitStatus.OUT_OF_RESOURCES));
    }
  }

  private synchronized int finish(int outcome) {
    finished = true;
    int status = console.finish(outcome);
    if (epilogue != null) {
      epilogue.print(console);
    }
    return status;
  }

  private int dispatch(Arguments arguments) {
    Duration timeout = arguments.timeout();
    if (ownsProcess) {
      console.watchStandardOutput();
    }
    if (ownsProcess && timeout != null && arguments.command() != Command.REPL) {
      new Watchdog(timeout, this).start();
    }
    return switch (arguments.command()) {
      case SOLVE -> solve(arguments);
      case RUN, SCRIPT -> runProgram(arguments);
      case TEST -> test(arguments);
      case REPL -> TopLevel.run(arguments, console);
      case CHECK -> check(arguments);
      case GRAPH, EXPLAIN -> describe(arguments);
      case DEVICES -> devices();
      case BENCH -> bench(arguments);
      case COMPLETION -> completion();
    };
  }

  private int solve(Arguments arguments) {
    long limit = arguments.limit();
    String format = arguments.choice(Option.FORMAT);
    Option objective = arguments.objective();
    if (arguments.has(Option.RESIDUALS) && (format.equals("csv") || format.equals("factored"))) {
      throw arguments.usage("--residuals needs --format text or jsonl");
    }
    try (SparkSession cluster = arguments.has(Option.SPARK) ? new SparkSession(arguments) : null;
        MultiLog engine = console.engine(arguments).build()) {
      Inputs.load(engine, arguments);
      Query query = goal(engine, arguments, objective);
      query = arguments.has(Option.LIMIT) ? query.limit(limit) : query;
      long answers;
      try (Search search = start(query, arguments, cluster)) {
        console.follow(search);
        if (arguments.has(Option.COUNT)) {
          answers = search.count();
          console.out().write(answers + "\n");
        } else {
          int width = arguments.width(FACTORED_WIDTH);
          AnswerPrinter printer = AnswerPrinter.of(format, engine, query, width, console.out());
          answers = printer.printAll(objective == null ? search : awaitBest(search, printer));
        }
      }
      return answers > 0 ? ExitStatus.SUCCESS : ExitStatus.NO_ANSWER;
    }
  }

  private static Query goal(MultiLog engine, Arguments arguments, @Nullable Option objective) {
    String text = arguments.text(Option.QUERY);
    if (objective == null && wantsSubsetOrder(arguments)) {
      return SubsetOrder.query(engine, text, arguments.width(FACTORED_WIDTH));
    }
    Query plain = MalformedGoal.parse(engine, text);
    Query query = arguments.has(Option.RESIDUALS) ? plain.residuals() : plain;
    if (objective == null) {
      return query;
    }
    String expression = arguments.text(objective);
    try {
      return objective == Option.MINIMIZE ? query.minimize(expression) : query.maximize(expression);
    } catch (IllegalArgumentException | PrologException e) {
      throw arguments.usage("in the expression '" + expression + "': " + e.getMessage());
    }
  }

  private static boolean wantsSubsetOrder(Arguments arguments) {
    return arguments.has(Option.UNORDERED)
        && arguments.text(Option.FORMAT).equals("factored")
        && !arguments.has(Option.COUNT)
        && !arguments.has(Option.SPARK)
        && arguments.choice(Option.STRATEGY).equals("sld");
  }

  private Iterator<Answer> awaitBest(Search search, AnswerPrinter printer) {
    BestSoFar best = new BestSoFar(search, printer, console);
    bestSoFar = best;
    if (ownsProcess) {
      Runtime.getRuntime().addShutdownHook(new Thread(best, "multilog-best"));
    }
    return best.await().iterator();
  }

  private int runProgram(Arguments arguments) {
    if (arguments.files().isEmpty() && !arguments.has(Option.GOAL)) {
      throw arguments.usage("name a file to run, or give a goal with -g");
    }
    try (MultiLog engine = console.engine(arguments).build()) {
      Inputs.load(engine, arguments);
      Query goal =
          arguments.has(Option.GOAL)
              ? MalformedGoal.parse(engine, arguments.text(Option.GOAL))
              : engine.mainGoal().orElse(engine.query("true"));
      try (Search search = start(goal.limit(1), arguments, null)) {
        return search.count() > 0 ? ExitStatus.SUCCESS : ExitStatus.NO_ANSWER;
      }
    }
  }

  private int test(Arguments arguments) {
    try (MultiLog engine = console.engine(arguments).build()) {
      TestRun run = new TestRun(console, arguments);
      run.load(engine);
      try (Search results = start(engine.query(TestResult.QUERY), arguments, null)) {
        return run.follow(results);
      }
    }
  }

  /** Starts the goal with what loading has left of the timeout. */
  private Search start(Query query, Arguments arguments, @Nullable SparkSession cluster) {
    Duration timeout = arguments.timeout();
    Query bounded = query;
    if (timeout != null) {
      long left = timeout.toNanos() - (System.nanoTime() - started);
      bounded = query.timeout(Duration.ofNanos(Math.max(1, left)));
    }
    Search search = cluster == null ? bounded.start() : cluster.start(bounded);
    epilogue = new Epilogue(search, arguments);
    return search;
  }

  private int check(Arguments arguments) {
    try (MultiLog engine = console.engine(arguments).build()) {
      List<Diagnostic> errors = engine.check(arguments.sources());
      errors.forEach(console);
      return errors.isEmpty() ? ExitStatus.SUCCESS : ExitStatus.ERROR;
    }
  }

  private int describe(Arguments arguments) {
    try (MultiLog engine = console.engine(arguments).build()) {
      Inputs.load(engine, arguments);
      Query query = MalformedGoal.parse(engine, arguments.text(Option.QUERY));
      console.out().write(arguments.command() == Command.GRAPH ? query.graph() : query.explain());
      return ExitStatus.SUCCESS;
    }
  }

  private int devices() {
    int index = 0;
    for (Device device : MultiLog.devices()) {
      String state =
          device.problem().map(problem -> "unavailable: " + problem).orElse(device.details());
      String label = device.backend().equals("opencl") ? "opencl " + index++ : device.backend();
      console.out().printf("%-10s%s: %s\n", label, device.name(), state);
    }
    return ExitStatus.SUCCESS;
  }

  private int bench(Arguments arguments) {
    if (arguments.text(Option.BACKEND).equals("threads")) {
      throw arguments.usage("bench measures lanes, and --backend threads has none");
    }
    new Bench(arguments, console.out()).run();
    return ExitStatus.SUCCESS;
  }

  private int completion() {
    console.out().write(new FullParser().completionScript());
    return ExitStatus.SUCCESS;
  }
}

package org.multilog.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.multilog.HaltException;
import org.multilog.LoadException;
import org.multilog.MultiLog;
import org.multilog.MultiLogException;
import org.multilog.Search;
import org.multilog.cli.args.Arguments;
import org.multilog.cli.args.Option;
import org.multilog.cli.format.JunitXml;
import org.multilog.cli.format.TestResult;

/** One run of {@code multilog test}. It succeeds only if all has loaded and some test has run. */
final class TestRun {
  private final Console console;
  private final Arguments arguments;
  private final List<TestResult> results = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();
  private int status = ExitStatus.SUCCESS;

  TestRun(Console console, Arguments arguments) {
    this.console = console;
    this.arguments = arguments;
  }

  /** After an error in a file, the tests that could be read still run. */
  void load(MultiLog engine) {
    try {
      engine.consult(arguments.sources());
      engine.query("load_test_files([])").count();
    } catch (LoadException e) {
      status = console.report(e);
      e.errors().forEach(error -> errors.add(error.toString()));
    } catch (HaltException e) {
      error("a directive called halt");
    }
  }

  /** Prints the answers to {@link TestResult#QUERY} as they come, and gives the exit status. */
  int follow(Search search) {
    try {
      while (search.hasNext()) {
        show(TestResult.of(search.next()));
      }
    } catch (HaltException e) {
      error("a test called halt, so the rest did not run");
    } catch (MultiLogException e) {
      status = console.report(e);
      errors.add(String.valueOf(e.getMessage()));
    }
    if (results.isEmpty() && errors.isEmpty()) {
      error("there are no tests: put them between begin_tests/1 and end_tests/1");
    }
    long failed = count("failed");
    print(count("passed") + " passed, " + failed + " failed, " + count("skipped") + " skipped");
    if (arguments.has(Option.JUNIT)) {
      writeXml(arguments.path(arguments.text(Option.JUNIT)));
    }
    return status == ExitStatus.SUCCESS && failed > 0 ? ExitStatus.NO_ANSWER : status;
  }

  private void show(TestResult result) {
    results.add(result);
    if (!result.note().isEmpty() || arguments.has(Option.VERBOSE)) {
      print(result.toString());
    }
  }

  private void print(String line) {
    console.freshLine();
    console.out().write(line + "\n");
  }

  private long count(String wanted) {
    return results.stream().filter(result -> result.status().equals(wanted)).count();
  }

  private void writeXml(Path file) {
    try {
      Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
      Files.writeString(file, JunitXml.of(results, errors));
    } catch (IOException e) {
      error("cannot write " + file);
    }
  }

  private void error(String message) {
    console.printError("multilog: " + message);
    errors.add(message);
    status = ExitStatus.ERROR;
  }
}

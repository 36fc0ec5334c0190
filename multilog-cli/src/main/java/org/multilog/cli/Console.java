package org.multilog.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.function.Consumer;
import org.multilog.Diagnostic;
import org.multilog.HaltException;
import org.multilog.LoadException;
import org.multilog.MultiLog;
import org.multilog.MultiLogBuilder;
import org.multilog.MultiLogException;
import org.multilog.Permission;
import org.multilog.PrologException;
import org.multilog.ResourceException;
import org.multilog.Search;
import org.multilog.TimeLimitException;
import org.multilog.cli.args.Arguments;
import org.multilog.cli.args.UsageException;
import org.multilog.cli.format.UnprintableAnswer;

/** The three standard streams, and the messages that go to the last. */
final class Console implements Consumer<Diagnostic> {
  private final InputStream input;
  private final Screen screen;
  private final PromptOutput output;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Excerpts excerpts = new Excerpts();
  private final boolean onTerminal = Boolean.getBoolean("multilog.terminal");

  Console(InputStream input, OutputStream output, OutputStream error) {
    this.input = input;
    this.screen = new Screen(error);
    this.output = new PromptOutput(screen.lasting(output));
    this.out = new PrintWriter(this.output);
    this.err = new PrintWriter(new ErrorOutput(screen.lasting(error), this.output));
  }

  PrintWriter out() {
    return out;
  }

  /** Starts a new line of standard output, unless one has just begun. */
  void freshLine() {
    out.flush();
    if (!screen.isAtLineStart()) {
      out.write("\n");
    }
  }

  /** Notices when the reader of the process's output leaves, even if nothing more is written. */
  void watchStandardOutput() {
    output.allowWatching();
  }

  /** Whether output is being lost, so that further work is in vain. */
  boolean isBroken() {
    return output.failure() != null;
  }

  /** Shows the progress of a search, if the launcher has found a terminal and no pipe. */
  void follow(Search search) {
    if (onTerminal) {
      new Progress(search, screen).start();
    }
  }

  /** The settings of an engine that uses these streams, and may do all that its user may. */
  MultiLogBuilder engine(Arguments arguments) {
    return arguments
        .configure(MultiLog.builder())
        .allow(Permission.values())
        .input(input)
        .output(output)
        .errorOutput(err)
        .warnings(this);
  }

  @Override
  public void accept(Diagnostic diagnostic) {
    printError(diagnostic + excerpts.of(diagnostic));
  }

  /** Explains what ended a command or a query, and gives the exit status for it. */
  int report(Throwable failure) {
    if (isBroken()) {
      return ExitStatus.SUCCESS; // The failed output stopped it, and finish() says so if need be.
    } else if (failure instanceof HaltException halt) {
      return halt.status();
    } else if (failure instanceof LoadException load) {
      load.errors().forEach(this);
      return ExitStatus.ERROR;
    } else if (failure instanceof OutOfMemoryError) {
      printError("multilog: out of memory; give Java more with MULTILOG_JAVA_OPTS=-Xmx<size>");
      return ExitStatus.OUT_OF_RESOURCES;
    }
    if (failure instanceof PrologException error && error.diagnostic().isPresent()) {
      accept(error.diagnostic().get());
    } else {
      String words = isForeseen(failure) ? failure.getMessage() : "internal error: " + failure;
      printError("multilog: " + words);
    }
    if (failure instanceof ResourceException shortage) {
      explain(shortage);
    }
    boolean limit = failure instanceof TimeLimitException || failure instanceof ResourceException;
    return limit ? ExitStatus.OUT_OF_RESOURCES : ExitStatus.ERROR;
  }

  private static boolean isForeseen(Throwable failure) {
    return failure instanceof MultiLogException
        || failure instanceof UsageException
        || failure instanceof MalformedGoal
        || failure instanceof UnprintableAnswer;
  }

  private void explain(ResourceException failure) {
    String resource = failure.term().asCompound().arguments().get(0).toString();
    if (resource.equals("resource_error(stack)") || resource.equals("resource_error(memory)")) {
      printError("multilog: unless the program loops, a larger --memory may help");
    }
  }

  /** Prints a whole line on standard error. */
  void printError(String line) {
    out.flush();
    err.write((onTerminal && !screen.isAtLineStart() ? "\n" : "") + line + "\n");
  }

  /** Ends standard output. Output that was lost is an error, unless its reader has just left. */
  int finish(int status) {
    screen.close();
    output.close();
    IOException failure = output.failure();
    if (failure == null || String.valueOf(failure.getMessage()).contains("pipe")) {
      return status;
    }
    printError("multilog: cannot write to standard output: " + failure.getMessage());
    return ExitStatus.ERROR;
  }
}

package org.multilog.cli;

import java.io.IOException;
import org.multilog.Answer;
import org.multilog.HaltException;
import org.multilog.MultiLog;
import org.multilog.MultiLogException;
import org.multilog.Search;
import org.multilog.cli.args.Arguments;
import org.multilog.cli.format.ConstrainedAnswer;
import org.multilog.cli.repl.Prompt;

/** The interactive top level: reads a query, and shows its answers one by one. */
final class TopLevel {
  private static final String GREETING =
      """
      MultiLog. End a query with a full stop. After an answer, ; asks for the next.
      Ctrl-C stops a query, make. reloads the files, and Ctrl-D or halt. leaves.

      """;

  private final MultiLog engine;
  private final Arguments arguments;
  private final Prompt prompt;
  private final Console console;

  private TopLevel(MultiLog engine, Arguments arguments, Prompt prompt, Console console) {
    this.engine = engine;
    this.arguments = arguments;
    this.prompt = prompt;
    this.console = console;
  }

  static int run(Arguments arguments, Console console) {
    try (Prompt prompt = new Prompt();
        MultiLog engine = console.engine(arguments).input(prompt.input()).build()) {
      prompt.completeWith(engine::predicateNames);
      new TopLevel(engine, arguments, prompt, console).converse();
      return ExitStatus.SUCCESS;
    } catch (IOException e) {
      console.printError("multilog: cannot use the terminal: " + e.getMessage());
      return ExitStatus.ERROR;
    }
  }

  private void converse() {
    if (prompt.isInteractive()) {
      show(GREETING);
    }
    attempt(() -> Inputs.load(engine, arguments));
    while (!console.isBroken()) {
      String query = prompt.readQuery();
      // These two are the top level's own, since only the default strategy has side effects.
      if (query == null || query.equals("halt.")) {
        return;
      }
      attempt(query.equals("make.") ? this::reload : () -> answer(query));
    }
  }

  private void attempt(Runnable action) {
    try {
      prompt.interruptibly(action);
    } catch (HaltException halt) {
      throw halt;
    } catch (MultiLogException | MalformedGoal | OutOfMemoryError e) {
      console.freshLine();
      if (prompt.wasInterrupted()) {
        show("\rInterrupted.\n"); // Over the terminal's echo of Ctrl-C.
      } else {
        console.report(e);
      }
    }
    console.freshLine();
  }

  private void reload() {
    engine.consult(arguments.sources());
    console.freshLine();
    show("true.\n");
  }

  private void answer(String query) {
    try (Search search = MalformedGoal.parse(engine, query).residuals().start()) {
      console.follow(search);
      while (search.hasNext()) {
        console.freshLine();
        Answer answer = search.next();
        show(
            answer.residualGoals().isEmpty()
                ? answer.toString()
                : ConstrainedAnswer.show(engine, answer));
        if (!search.mayHaveNext() || !prompt.wantsMore()) {
          show(".\n");
          return;
        }
        show(" ;\n");
      }
      console.freshLine();
      show("false.\n");
    }
  }

  private void show(String text) {
    console.out().write(text);
    console.out().flush();
  }
}

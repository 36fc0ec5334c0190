package org.multilog.core.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.multilog.core.load.LoadFailure;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.syntax.Text;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/**
 * A file of tests written in Prolog, as facts: {@code test(Name, Goal)} for a goal that succeeds,
 * and {@code test(Name, Goal, Outcome)} with {@code fails}, {@code throws(Ball)} or {@code
 * writes(Text)}.
 */
public final class Script {
  private final Session session;

  /** One test of a script. */
  public record Case(String name, Term goal, Term expected) {}

  public Script(Path file, Session session) {
    this.session = session.consult(file);
  }

  /** Runs the scripts that the arguments name, and prints the tests that fail. */
  public static void main(String[] files) {
    for (String file : files) {
      try (Session session =
          new Session(DisjMode.OFF, Integer.getInteger("hot", Engine.HOT_CALLS))) {
        Script script = new Script(Path.of(file), session);
        List<Case> cases = script.cases();
        List<String> faults = new ArrayList<>(script.warnings());
        for (Case each : cases) {
          script.fault(each).ifPresent(fault -> faults.add(each.name() + ": " + fault));
        }
        faults.forEach(System.out::println);
        System.out.println(file + ": " + cases.size() + " tests, " + faults.size() + " faults");
      } catch (LoadFailure failure) {
        failure.errors().forEach(System.out::println);
      }
    }
  }

  /** The warnings of loading, but for those that come of mixing the two forms of test. */
  public List<String> warnings() {
    return session.warnings.stream().filter(text -> !text.contains("clauses of test/")).toList();
  }

  public List<Case> cases() {
    ParsedGoal query =
        session.engine.parse(
            "X = case(N, G, E), (clause(test(N, G), true), E = succeeds"
                + " ; clause(test(N, G, E), true))");
    List<Case> cases = new ArrayList<>();
    try (Run run = session.engine.start(query.goal(), session.budget())) {
      while (run.next()) {
        Struct found = (Struct) Terms.copy(((Struct) query.goal()).arg(0));
        Struct test = (Struct) found.arg(0);
        cases.add(new Case(session.show(test.arg(0)), test.arg(1), test.arg(2)));
      }
    }
    return cases;
  }

  /** Runs a test, and says what went wrong, if anything. */
  public Optional<String> fault(Case test) {
    Term outcome = outcome(test.goal());
    Term expected = test.expected();
    if (expected instanceof Struct output && output.functor() == Functor.of("writes", 1)) {
      expected = Struct.of("writes", new Str(Text.of(output.arg(0))));
    } else if (expected == Atom.of("succeeds")) {
      expected = Struct.of("writes", new Var());
    }
    Term check = Struct.of("subsumes_term", expected, outcome);
    return session.engine.count(check, 1, session.budget()) == 1
        ? Optional.empty()
        : Optional.of("expected " + session.show(test.expected()) + ", " + session.show(outcome));
  }

  private Term outcome(Term goal) {
    session.out.getBuffer().setLength(0);
    try (Run run = session.engine.start(goal, session.budget())) {
      return run.next() ? Struct.of("writes", new Str(session.out.toString())) : Atom.of("fails");
    } catch (PrologError error) {
      return Struct.of("throws", error.ball());
    }
  }
}

package org.multilog.core.unit.program;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.strategy.Purity;
import org.multilog.core.strategy.Refusals;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;
import org.multilog.core.unit.frozen.FormulaPattern;
import org.multilog.core.unit.frozen.Freezer;
import org.multilog.core.unit.frozen.InternPool;

/** Turns one clause into steps, from its end to its start, and refuses what is not logic. */
final class RuleCompiler {
  private static final int DEEPEST_NESTING = 200;

  /** A step, with the variables that it or a later one needs. */
  private record Point(RuleStep step, BitSet live) {
    static final Point FAIL = new Point(RuleStep.FAIL, new BitSet());
  }

  private final Database database;
  private final Purity purity;
  private final Sequence sequence;
  private final Refusals refusals;
  private final Freezer freezer;
  private final @Nullable Origin origin;
  private final Deque<FormulaPattern> calls = new ArrayDeque<>();
  private int depth;

  /** Whether it has met no builtin but unification and arithmetic. */
  boolean definite = true;

  RuleCompiler(Database database, InternPool pool, Refusals refusals, @Nullable Origin origin) {
    this.database = database;
    this.purity = new Purity(database);
    this.sequence = new Sequence(database);
    this.refusals = refusals;
    this.freezer = new Freezer(pool);
    this.origin = origin;
  }

  /** The rule that runs a body, and then takes a last step with the head. */
  Rule compile(Term head, Term body, Function<FormulaPattern, RuleStep> last) {
    FormulaPattern pattern = pattern(head);
    Point start = conjunction(body, new Point(last.apply(pattern), live(head)));
    return new Rule(pattern, freezer.slots(), start.step(), List.copyOf(calls), origin);
  }

  private Point conjunction(Term body, Point end) {
    if (depth == DEEPEST_NESTING) {
      return refuse("control constructs that are nested over " + DEEPEST_NESTING + " deep");
    }
    depth++;
    List<Sequence.Item> items = sequence.items(body);
    Point next = end;
    for (int i = items.size() - 1; i >= 0; i--) {
      if (items.get(i) instanceof Sequence.Single single) {
        next = goal(single.goal(), single.asked(), next);
      } else if (items.get(i) instanceof Sequence.Together together) {
        List<FormulaPattern> goals = together.calls().stream().map(this::pattern).toList();
        next = new Point(new RuleStep.Ask(goals, next.step()), next.live());
      }
    }
    depth--;
    return next;
  }

  private Point goal(Term goal, boolean asked, Point next) {
    if (sequence.isCall(goal) && purity.objection(goal) == null) {
      FormulaPattern call = pattern(goal);
      BitSet live = live(goal, next);
      calls.push(call);
      return new Point(new RuleStep.Join(call, !asked, live, next.step()), live);
    }
    if (Goals.is(goal, Functor.SEMICOLON) || Goals.is(goal, Functor.IF_THEN)) {
      return alternatives(goal, next);
    }
    String objection = purity.objection(goal);
    if (objection != null) {
      return refuse(objection);
    }
    if (goal == Atom.FAIL || goal == Atom.FALSE) {
      return Point.FAIL;
    }
    if (Goals.is(goal, Goals.NEGATION)) {
      return test(((Struct) goal).arg(0), Point.FAIL, next);
    }
    if (Goals.is(goal, Functor.EQUALS)) {
      return new Point(new RuleStep.Equate(pattern(goal), next.step()), live(goal, next));
    }
    definite &= builtin(goal) != null;
    return builtin(goal) != null
        ? test(goal, next, Point.FAIL)
        : new Point(new RuleStep.Generate(pattern(goal), next.step()), live(goal, next));
  }

  /** A chain of disjunctions and if-then-elses, from its last alternative to its first. */
  private Point alternatives(Term chain, Point next) {
    Deque<Term> earlier = new ArrayDeque<>();
    Term rest = chain;
    for (; rest instanceof Struct or && or.functor() == Functor.SEMICOLON; rest = or.arg(1)) {
      earlier.push(or.arg(0));
    }
    earlier.push(rest);
    Point later = Point.FAIL;
    for (Term alternative : earlier) {
      if (alternative instanceof Struct arrow && arrow.functor() == Functor.IF_THEN) {
        String objection = purity.objection(Struct.of(Functor.IF_THEN, arrow.arg(0), Atom.TRUE));
        later =
            objection != null
                ? refuse(objection)
                : test(arrow.arg(0), conjunction(arrow.arg(1), next), later);
      } else if (Goals.is(alternative, Functor.SOFT_IF_THEN)) {
        later = refuse("a soft cut");
      } else {
        Point first = conjunction(alternative, next);
        later =
            new Point(
                new RuleStep.Branch(List.of(first.step(), later.step())),
                live(Atom.TRUE, first, later));
      }
    }
    return later;
  }

  private Point test(Term condition, Point then, Point otherwise) {
    Term goal = sequence.plain(condition);
    FormulaPattern pattern = pattern(goal);
    definite &= database.properties(pattern.functor()).laneForm() == LaneForm.ARITHMETIC;
    // An answer stands for all its instances, so it must not rest on an outcome that they may lack.
    boolean needsGround =
        switch (database.properties(pattern.functor()).stability()) {
          case STABLE -> false;
          case FAILURE_MAY_NOT_LAST -> otherwise.step() != RuleStep.FAIL;
          case SUCCESS_MAY_NOT_LAST -> true;
        };
    RuleStep test =
        new RuleStep.Test(
            pattern, builtin(goal), needsGround, origin, then.step(), otherwise.step());
    return new Point(test, live(goal, then, otherwise));
  }

  private Builtin.@Nullable Once builtin(Term goal) {
    return database.predicate(Goals.functor(goal)).once();
  }

  private Point refuse(String what) {
    refusals.refuse(origin, what);
    return Point.FAIL;
  }

  private FormulaPattern pattern(Term goal) {
    return freezer.pattern(Goals.functor(goal), Goals.arguments(goal));
  }

  private BitSet live(Term goal, Point... successors) {
    BitSet live = new BitSet();
    Terms.variables(goal).forEach(variable -> live.set(freezer.position(variable)));
    for (Point successor : successors) {
      live.or(successor.live());
    }
    return live;
  }
}

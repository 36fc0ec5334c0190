package org.multilog.core.multi.rows;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.region.Definition;
import org.multilog.core.region.Definition.Rule;
import org.multilog.core.region.Overlay;
import org.multilog.core.region.Part;
import org.multilog.core.region.Program;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Copier;
import org.multilog.core.term.walk.StandardOrder;
import org.multilog.core.term.walk.Terms;

/**
 * A program with parts added as clauses. Rows become tables of facts, so the planner joins them
 * into columns as it would any others:
 *
 * <pre>
 * start(Answer) :- between(0, Last, Number), lane(Number, Answer).
 * lane(Number, Answer) :- table(Number, Parameters...), Goals.      % for each shape
 * </pre>
 */
public final class PartProgram extends Overlay {
  private static final String PREFIX = "$part ";

  /** A table of facts has fewer than 32 columns. */
  private static final int MOST_COLUMNS = 30;

  private int names;

  public PartProgram(Program program) {
    super(program);
  }

  /** Adds a part, and gives a goal whose one argument is the answer of each of its solutions. */
  public synchronized Term add(Part part) {
    IdentityHashMap<Part.Shape, List<Integer>> numbers = new IdentityHashMap<>();
    List<Part.Shape> shapes = new ArrayList<>();
    for (int i = 0; i < part.rows().size(); i++) {
      Part.Shape shape = part.rows().get(i).shape();
      if (!numbers.containsKey(shape)) {
        shapes.add(shape);
      }
      numbers.computeIfAbsent(shape, first -> new ArrayList<>()).add(i);
    }
    Var number = new Var();
    List<Term> bodies = new ArrayList<>();
    for (Part.Shape shape : shapes) {
      bodies.add(body(part, shape, numbers.getOrDefault(shape, List.of()), number));
    }
    Functor lane = fresh(2);
    List<Rule> lanes = new ArrayList<>();
    for (int i = 0; i < shapes.size(); i++) {
      lanes.add(new Rule(Struct.of(lane, number, shapes.get(i).answer()), bodies.get(i)));
    }
    define(lane, lanes);
    Var answer = new Var();
    Term each = Struct.of("system:between", Int.of(0), Int.of(part.rows().size() - 1), number);
    Struct start = Struct.of(fresh(1), answer);
    Term body = conjunction(List.of(each, Struct.of(lane, number, answer)));
    define(start.functor(), List.of(new Rule(start, body)));
    return Struct.of(start.functor(), new Var());
  }

  /** Whether a predicate exists only here, so that no other machine could call it. */
  boolean isLocal(@Nullable Functor functor) {
    return functor != null && added(functor) != null && placed(functor) == null;
  }

  /** A goal as another machine can call it. */
  Part.Goal exported(Part.Goal goal) {
    Rule rule = goal.term() instanceof Struct call ? placed(call.functor()) : null;
    if (rule == null) {
      return goal;
    }
    List<Term> variables = List.of(((Struct) rule.head()).args());
    Copier arguments =
        new Copier() {
          @Override
          protected Term replacement(Var original) {
            return ((Struct) goal.term()).arg(variables.indexOf(original));
          }
        };
    return new Part.Goal(arguments.copy(rule.body()), rule.origin());
  }

  /** The clause of a predicate that only serves to give a goal its origin. */
  private @Nullable Rule placed(Functor functor) {
    Definition.Clauses clauses = added(functor);
    Rule first = clauses == null ? null : clauses.rules().get(0);
    return first == null || first.origin() == null ? null : first;
  }

  private Term body(Part part, Part.Shape shape, List<Integer> numbers, Var number) {
    List<Term> goals = new ArrayList<>();
    List<Integer> varying = new ArrayList<>();
    for (int column = 0; column < shape.parameters().size(); column++) {
      Term common = common(part, numbers, column);
      if (common == null) {
        varying.add(column);
      } else {
        goals.add(Struct.of(Functor.EQUALS, shape.parameters().get(column), common));
      }
    }
    for (int from = 0; from == 0 || from < varying.size(); from += MOST_COLUMNS) {
      List<Integer> columns = varying.subList(from, Math.min(varying.size(), from + MOST_COLUMNS));
      Functor table = fresh(columns.size() + 1);
      List<Rule> facts = new ArrayList<>();
      for (int row : numbers) {
        Term fact = tuple(table, Int.of(row), part.rows().get(row).values(), columns);
        facts.add(new Rule(fact, Atom.TRUE));
      }
      define(table, facts);
      goals.add(tuple(table, number, shape.parameters(), columns));
    }
    for (Part.Goal goal : shape.goals()) {
      goals.add(goal.origin() == null ? goal.term() : place(goal));
    }
    return conjunction(goals);
  }

  private Term place(Part.Goal goal) {
    Term[] variables = Terms.variables(goal.term()).toArray(new Term[0]);
    Struct head = Struct.of(fresh(variables.length), variables);
    define(head.functor(), List.of(new Rule(head, goal.term(), goal.origin())));
    return head;
  }

  /** The value that all rows have in a column, which can then be an engine term; or else null. */
  private static @Nullable Term common(Part part, List<Integer> numbers, int column) {
    Term first = part.rows().get(numbers.get(0)).values().get(column);
    for (int row : numbers) {
      if (!StandardOrder.identical(first, part.rows().get(row).values().get(column))) {
        return null;
      }
    }
    return first;
  }

  private static Term tuple(Functor table, Term key, List<Term> values, List<Integer> columns) {
    Term[] args = new Term[table.arity()];
    args[0] = key;
    for (int i = 1; i < args.length; i++) {
      args[i] = values.get(columns.get(i - 1));
    }
    return Struct.of(table, args);
  }

  private static Term conjunction(List<Term> goals) {
    Term all = goals.get(goals.size() - 1);
    for (int i = goals.size() - 2; i >= 0; i--) {
      all = Struct.of(Functor.COMMA, goals.get(i), all);
    }
    return all;
  }

  private Functor fresh(int arity) {
    return Functor.of(PREFIX + names++, arity);
  }
}

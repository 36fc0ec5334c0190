package org.multilog.core.sld.direct;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.Comparison;
import org.multilog.core.db.Clause;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.code.Code;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.NamedStruct;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * A goal taken apart into what a compiler looks at, which is its control constructs, predicates and
 * arithmetic functions, and the arguments that it merely passes on.
 */
final class GoalShape {
  /** A larger goal is interpreted, as is a cyclic one. */
  private static final int MOST_SYMBOLS = 250;

  private static final int FIRST_CAPACITY = 24;
  private static final Functor IS = Functor.of("is", 2);

  /** In prefix order: a functor, an atom that is a goal, or null for an argument. */
  @Nullable Object[] symbols = new Object[FIRST_CAPACITY];

  int length;

  private final Database database;
  private Term[] arguments = new Term[FIRST_CAPACITY];
  private int arity;

  private GoalShape(Database database) {
    this.database = database;
  }

  /** The shape of a goal, or null if it is too large or a part of it is not callable. */
  static @Nullable GoalShape of(Term goal, Database database) {
    GoalShape shape = new GoalShape(database);
    return shape.addGoal(goal) ? shape : null;
  }

  private static boolean isConstruct(Functor functor) {
    return Goals.isConnective(functor) || functor == Goals.NEGATION;
  }

  Term[] arguments() {
    return Arrays.copyOf(arguments, arity);
  }

  /** A predicate of one clause, which runs any goal of this shape on its {@link #arguments}. */
  Predicate define() {
    Term[] parameters = new Term[arity];
    int unnamed = arity;
    Deque<Term> built = new ArrayDeque<>();
    for (int i = length - 1; i >= 0; i--) {
      if (symbols[i] instanceof Functor functor) {
        Struct struct = Struct.unfilled(functor);
        for (int j = 0; j < functor.arity(); j++) {
          struct.fill(j, built.pop());
        }
        built.push(struct);
      } else if (symbols[i] instanceof Atom atom) {
        built.push(atom);
      } else {
        parameters[--unnamed] = new Var();
        built.push(parameters[unnamed]);
      }
    }
    Term head = Goals.of(Functor.of("$goal", arity), parameters);
    Clause clause = new Clause(Struct.of(Functor.CLAUSE, head, built.pop()), null);
    Predicate predicate = Predicate.anonymous(clause);
    clause.setCompiled(Code.ofGoal(clause, predicate, database));
    return predicate;
  }

  private boolean addGoal(Term term) {
    Term goal = Goals.unqualified(term);
    if (!(goal instanceof Struct struct)) {
      return goal instanceof Var ? addArgument(goal) : goal instanceof Atom && add(goal);
    }
    Functor functor = struct.functor();
    Term plainer = Goals.earlyExpansion(struct);
    if (plainer != null && database.predicate(functor).primitive() != null) {
      return addGoal(plainer);
    }
    boolean construct = isConstruct(functor);
    boolean arithmetic = functor == IS || Comparison.of(functor) != null;
    boolean fits = add(functor);
    for (int i = 0; fits && i < functor.arity(); i++) {
      if (construct) {
        fits = addGoal(struct.arg(i));
      } else if (arithmetic && (i > 0 || functor != IS)) {
        fits = addExpression(struct.rawArg(i));
      } else {
        fits = addArgument(struct.rawArg(i));
      }
    }
    return fits;
  }

  /** What a variable is bound to is data, however much it looks like an expression. */
  private boolean addExpression(Term term) {
    if (!(term instanceof NamedStruct struct)) {
      return addArgument(term);
    }
    boolean fits = add(struct.functor());
    for (int i = 0; fits && i < struct.arity(); i++) {
      fits = addExpression(struct.rawArg(i));
    }
    return fits;
  }

  private boolean addArgument(Term term) {
    if (arity == arguments.length) {
      arguments = Arrays.copyOf(arguments, 2 * arity);
    }
    arguments[arity++] = term;
    return add(null);
  }

  private boolean add(@Nullable Object symbol) {
    if (length == symbols.length) {
      symbols = Arrays.copyOf(symbols, 2 * length);
    }
    symbols[length++] = symbol;
    return length < MOST_SYMBOLS;
  }
}

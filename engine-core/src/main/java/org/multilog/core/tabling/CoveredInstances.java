package org.multilog.core.tabling;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.multilog.core.builtin.control.Generator;
import org.multilog.core.builtin.term.TermComparison;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.Control;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.BigInt;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** The instances of a goal whose solutions are just those of the goal that match them. */
enum CoveredInstances {
  /** It reaches a cut, a negation, a mode, a test of mode or a dynamic predicate. */
  NO_INSTANCE,
  /** It reaches {@code between/3}, which raises an error for what is not an integer. */
  INTEGER_INSTANCES,
  ALL_INSTANCES;

  /** With arithmetic, whose operands were ground, these raise no new error in an instance. */
  private static final Set<Object> LOGICAL =
      Set.of(Control.TRUE, Control.FAIL, Control.FALSE, TermComparison.UNIFY);

  private static final Set<Object> CONNECTIVES =
      Set.of(Control.CONJUNCTION, Control.DISJUNCTION, Control.DISJ);

  /** That of a goal which has run to its end without an error. */
  static CoveredInstances of(Term root, Database database) {
    CoveredInstances reach = ALL_INSTANCES;
    Set<Predicate> seen = new HashSet<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Term goal = pending.pop().deref();
      if (!(goal instanceof Atom || goal instanceof Struct)) {
        return NO_INSTANCE;
      }
      Functor functor = Goals.functor(goal);
      Predicate predicate = database.predicate(functor);
      ClauseStore store = database.clauses(predicate);
      if (store == null) {
        Object ours = predicate.builtin() != null ? predicate.builtin() : predicate.primitive();
        if (ours == null) {
          return NO_INSTANCE;
        } else if (CONNECTIVES.contains(ours)) {
          Collections.addAll(pending, Goals.arguments(goal));
        } else if (ours == Generator.BETWEEN) {
          reach = INTEGER_INSTANCES;
        } else if (!LOGICAL.contains(ours)
            && database.properties(functor).laneForm() != LaneForm.ARITHMETIC) {
          return NO_INSTANCE;
        }
      } else if (predicate.isDynamic()
          || (predicate.tabling() instanceof TabledPredicate tabled && tabled.isModed())) {
        return NO_INSTANCE;
      } else if (seen.add(predicate)) {
        for (Clause clause : store.clauses()) {
          if (clause.body() != Atom.TRUE) {
            pending.push(clause.body());
          }
        }
      }
    }
    return reach;
  }

  /** Whether the call with these arguments is such an instance of the most general call. */
  boolean covers(Term[] args) {
    if (this != INTEGER_INSTANCES) {
      return this == ALL_INSTANCES;
    }
    for (int i = 0; i < args.length; i++) {
      if (!(args[i] instanceof Int || args[i] instanceof BigInt) && !isLoneVariable(args, i)) {
        return false;
      }
    }
    return true;
  }

  /** A goal that tests the same as {@link #covers} does for integer instances. */
  static Term integerTest(Term[] args) {
    Term test = Atom.TRUE;
    for (int i = args.length - 1; i >= 0; i--) {
      Term lone = Struct.of("var", args[i]);
      for (int j = 0; j < i; j++) {
        lone = Struct.of(Functor.COMMA, lone, Struct.of("\\==", args[i], args[j]));
      }
      Term integer = Struct.of(Functor.IF_THEN, Struct.of("integer", args[i]), Atom.TRUE);
      test = Struct.of(Functor.COMMA, Struct.of(Functor.SEMICOLON, integer, lone), test);
    }
    return test;
  }

  /** Through a variable that occurs twice, a clause could pass any value to the other place. */
  private static boolean isLoneVariable(Term[] args, int position) {
    for (int i = 0; i < position; i++) {
      if (args[i] == args[position]) {
        return false;
      }
    }
    return args[position] instanceof Var;
  }
}

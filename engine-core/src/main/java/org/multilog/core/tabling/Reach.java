package org.multilog.core.tabling;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.term.Atom;
import org.multilog.core.term.BigInt;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** The instances of a goal whose solutions are just those of the goal that match them. */
enum Reach {
  /** It reaches a cut, a negation, a mode, a test of mode or a dynamic predicate. */
  NO_INSTANCE,
  /** It reaches {@code between/3}, which raises an error for what is not an integer. */
  INTEGER_INSTANCES,
  ALL_INSTANCES;

  /** Their operands were ground when the goal ran, so in an instance they raise no new error. */
  private static final Set<String> LOGICAL =
      Set.of(
          "true/0", "fail/0", "false/0", "=/2", "is/2", "</2", ">/2", "=</2", ">=/2", "=:=/2",
          "=\\=/2");

  private static final Set<String> CONNECTIVES = Set.of(",/2", ";/2", "disj/1");

  /** That of a goal which has run to its end without an error. */
  static Reach of(Term root, Database database) {
    Reach reach = ALL_INSTANCES;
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
        String name = functor.toString().replace("system:", "");
        if (CONNECTIVES.contains(name)) {
          Collections.addAll(pending, Goals.arguments(goal));
        } else if (name.equals("between/3")) {
          reach = INTEGER_INSTANCES;
        } else if (!LOGICAL.contains(name)) {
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
        lone = new Struct(Functor.COMMA, lone, Struct.of("\\==", args[i], args[j]));
      }
      Term integer = new Struct(Functor.IF_THEN, Struct.of("integer", args[i]), Atom.TRUE);
      test = new Struct(Functor.COMMA, new Struct(Functor.SEMICOLON, integer, lone), test);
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

package org.multilog.core.sld;

import java.util.Arrays;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Link;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.code.Code;
import org.multilog.core.sld.code.Inline;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.sld.direct.CallResult;
import org.multilog.core.sld.direct.CompiledClause;
import org.multilog.core.sld.direct.DeferredState;
import org.multilog.core.sld.jit.ClauseCompiler;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.view.ClauseCursor;
import org.multilog.core.view.View;

/**
 * Runs a call with the clauses of its predicate, one at a time. A clause that is not compiled runs
 * as far as its head and the inline goals that start its body. No choice point is made if that
 * fails, or if a cut follows.
 */
public final class Resolver {
  private static final Term ANYTHING = new Var(Var.FIRST_DATED);

  private final Machine machine;
  private final Trail trail;
  private final DeferredState deferred;
  private final Database database;
  private final View view;

  Resolver(Machine machine, Host host) {
    this.machine = machine;
    this.trail = machine.trail;
    this.deferred = machine.deferred;
    this.database = host.database();
    this.view = host.service(View.class);
  }

  /** The state that follows from resolving a call with some clauses. */
  public Frame enter(Predicate predicate, ClauseStore store, Term[] args, Frame continuation) {
    // The clauses of a tabled predicate are not what a call of it runs.
    if (machine.trigger.everyChoice
        && predicate.tabling() == null
        && hasChoice(predicate, store, args)
        && offer(predicate, args, continuation)) {
      return Frame.FAILURE;
    }
    Choice cut = machine.choices.top;
    return deferred.stateAfter(
        resolve(predicate, store, args, deferred.enter()), continuation, cut);
  }

  /** The same as a direct call, which gives a {@link CallResult}. */
  public int resolve(Predicate predicate, ClauseStore store, Term[] args, int room) {
    long generation;
    Link start;
    do {
      generation = store.generation();
      start = store.select(args);
      if (predicate.isDynamic() && view.differs(predicate) && store == predicate.clauses()) {
        return resolveNext(predicate, view.clauses(predicate, store, args), args, room);
      }
    } while (generation != store.generation());
    Link link = Link.firstFitting(start, generation, firstArgument(predicate, args));
    return link == null ? CallResult.FAILED : resolveFrom(predicate, link, generation, args, room);
  }

  /** As {@link #resolve}, from a given clause on. */
  int resolveFrom(Predicate predicate, Link start, long generation, Term[] args, int room) {
    Term first = firstArgument(predicate, args);
    Link link = start;
    Link alternative = link.nextFitting(generation, first, args);
    if (alternative != null) {
      int trailSize = trail.size;
      long outer = trail.boundary;
      long boundary = trail.serial;
      trail.boundary = boundary;
      do {
        int outcome = run(predicate, link.clause(), args, room);
        if (outcome >= CallResult.CUT) {
          trail.boundary = outer;
          return outcome - CallResult.CUT;
        }
        if (outcome != CallResult.FAILED) {
          deferred.addChoice(
              new ClauseChoice(predicate, link, alternative, generation, args, Frame.ROOT),
              trailSize,
              boundary);
          return CallResult.withAlternatives(outcome);
        }
        trail.undo(trailSize);
        link = alternative;
        alternative = link.nextFitting(generation, first, args);
      } while (alternative != null);
      trail.boundary = outer;
    }
    return run(predicate, link.clause(), args, room) & ~CallResult.CUT;
  }

  /** As {@link #resolve}, with the next clause of a cursor. Backtracking tries any others. */
  int resolveNext(Predicate predicate, ClauseCursor cursor, Term[] args, int room) {
    if (!cursor.hasNext()) {
      return CallResult.FAILED;
    }
    Clause clause = cursor.next();
    int trailSize = trail.size;
    long outer = trail.boundary;
    long boundary = trail.serial;
    trail.boundary = boundary;
    int outcome = run(predicate, clause, args, room);
    if (outcome >= CallResult.CUT || !cursor.hasNext()) {
      trail.boundary = outer;
      return outcome & ~CallResult.CUT;
    }
    if (outcome == CallResult.FAILED) {
      deferred.addFrame(Instruction.FAIL, Frame.ROOT.slots);
    }
    deferred.addChoice(new CursorChoice(predicate, cursor, args), trailSize, boundary);
    return outcome == CallResult.FAILED
        ? CallResult.SUSPENDED
        : CallResult.withAlternatives(outcome);
  }

  /** Runs one clause, and gives a {@link CallResult} that says whether it has cut. */
  private int run(Predicate predicate, Clause clause, Term[] args, int room) {
    Term[] constants = clause.constants();
    if (constants != null) {
      return matches(constants, args) ? CallResult.ofExit(trail) : CallResult.FAILED;
    }
    Code code = Code.of(clause, predicate, database);
    if (machine.allowsCompiledCode()) {
      CompiledClause compiled = code.compiled;
      if (compiled != null) {
        return compiled.run(machine, room, args);
      }
      if (code.runs < machine.hotCalls && ++code.runs == machine.hotCalls) {
        ClauseCompiler.compile(predicate, clause, code);
      }
    }
    return interpret(code, args);
  }

  private int interpret(Code code, Term[] args) {
    Term[] slots = code.slots <= args.length ? args : Arrays.copyOf(args, code.slots);
    if (!code.matchHead(slots, trail)) {
      return CallResult.FAILED;
    }
    int cut = 0;
    Instruction at = code.body;
    while (trail.woken == null) {
      if (at.operation == Instruction.INLINE) {
        at = ((Inline) at).run(slots, machine) ? at.next : at.otherwise;
      } else if (at.operation == Instruction.CUT) {
        cut = CallResult.CUT;
        at = at.next;
      } else if (at.operation == Instruction.EXIT) {
        return CallResult.SUCCEEDED + cut;
      } else {
        break;
      }
    }
    if (at == Instruction.FAIL) {
      return CallResult.FAILED + cut;
    }
    deferred.addFrame(at, slots);
    return CallResult.SUSPENDED + cut;
  }

  private boolean matches(Term[] constants, Term[] args) {
    for (int i = 0; i < constants.length; i++) {
      if (!Unifier.unifyConstant(args[i], constants[i], trail)) {
        return false;
      }
    }
    return true;
  }

  private static Term firstArgument(Predicate predicate, Term[] args) {
    return predicate.functor().arity() == 0 ? ANYTHING : args[0].deref();
  }

  private static boolean hasChoice(Predicate predicate, ClauseStore store, Term[] args) {
    long generation = store.generation();
    Term first = firstArgument(predicate, args);
    Link link = Link.firstFitting(store.select(args), generation, first);
    return link != null && link.nextFitting(generation, first, args) != null;
  }

  private boolean offer(Predicate predicate, Term[] args, Frame continuation) {
    Term goal = Goals.of(predicate.functor(), args);
    return machine.trigger.choice(Choice.Offer.of(goal, continuation)) != null;
  }
}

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
import org.multilog.core.sld.jit.PredicateCompiler;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * Finds the clause that a call goes on with. A choice point is made only after the head and the
 * inline goals that start the body have succeeded, and not at all if a cut follows them.
 */
public final class Resolver {
  private static final Term ANYTHING = new Var(Var.FIRST_DATED);

  private final Machine machine;
  private final Trail trail;
  private final ChoiceStack choices;
  private final Database database;
  private final int hotCalls;
  private Frame detour = Frame.FAILURE;

  Resolver(Machine machine, Trail trail, ChoiceStack choices, Host host) {
    this.machine = machine;
    this.trail = trail;
    this.choices = choices;
    this.database = host.database();
    this.hotCalls = host.hotCalls();
  }

  /** The state that follows from resolving a call with some clauses. */
  public Frame enter(Predicate predicate, ClauseStore store, Term[] args, Frame continuation) {
    Choice cut = choices.top;
    return new Frame(call(predicate, store, args, continuation), args, continuation, cut);
  }

  /** The instruction to go on at, with the arguments as its slots. */
  public Instruction call(Predicate predicate, ClauseStore store, Term[] args, Frame continuation) {
    if (store.becomesHot(hotCalls)) {
      PredicateCompiler.compile(predicate, store, database);
    }
    long generation;
    Link start;
    do {
      generation = store.generation();
      start = store.select(args);
    } while (generation != store.generation());
    Term first = firstArgument(predicate, args);
    Link link = Link.firstFitting(start, generation, first);
    if (link == null) {
      return Instruction.FAIL;
    }
    Link alternative = link.nextFitting(generation, first, args);
    if (alternative == null) {
      return tryLast(predicate, link.clause(), args, continuation);
    }
    // The clauses of a tabled predicate are not what a call of it runs.
    if (machine.trigger.everyChoice
        && predicate.tabling() == null
        && offer(predicate, args, continuation)) {
      return Instruction.FAIL;
    }
    return tryAmong(predicate, link, alternative, generation, args, continuation);
  }

  /** As {@link #call}, from a given clause on. */
  Instruction tryClauses(
      Predicate predicate, Link link, long generation, Term[] args, Frame continuation) {
    Link alternative = link.nextFitting(generation, firstArgument(predicate, args), args);
    return alternative == null
        ? tryLast(predicate, link.clause(), args, continuation)
        : tryAmong(predicate, link, alternative, generation, args, continuation);
  }

  /** A clause that is entered once can still be hot, when its goals are backtracked into. */
  void noteRun(Instruction.Call call) {
    Predicate owner = call.owner;
    if (owner != null && ++call.runs >= hotCalls) {
      call.owner = null;
      ClauseStore store = owner.clauses();
      if (store != null && store.compiled() == null) {
        PredicateCompiler.compile(owner, store, database);
      }
    }
  }

  /** The frame that {@link Instruction#DETOUR} stands for. */
  Frame takeDetour() {
    Frame frame = detour;
    detour = Frame.FAILURE;
    return frame;
  }

  private static Term firstArgument(Predicate predicate, Term[] args) {
    return predicate.functor().arity() == 0 ? ANYTHING : args[0].deref();
  }

  private Instruction tryLast(Predicate predicate, Clause clause, Term[] args, Frame continuation) {
    Term[] constants = clause.constants();
    if (constants != null) {
      return matches(constants, args)
          ? proceed(Instruction.PROCEED, args, args, continuation, choices.top)
          : Instruction.FAIL;
    }
    Code code = Code.of(clause, predicate, database);
    Term[] slots = code.slots <= args.length ? args : widen(predicate, code, args);
    if (!code.matchHead(slots, trail)) {
      return Instruction.FAIL;
    }
    return proceed(code.body, slots, args, continuation, choices.top);
  }

  private boolean matches(Term[] constants, Term[] args) {
    for (int i = 0; i < constants.length; i++) {
      if (!Unifier.unify(constants[i], args[i], trail)) {
        return false;
      }
    }
    return true;
  }

  private Instruction proceed(
      Instruction at, Term[] slots, Term[] args, Frame continuation, Choice cut) {
    return slots == args && trail.woken == null ? at : detour(at, slots, continuation, cut);
  }

  private Instruction tryAmong(
      Predicate predicate,
      Link start,
      Link second,
      long generation,
      Term[] args,
      Frame continuation) {
    Choice cut = choices.top;
    int trailSize = trail.size;
    long boundary = trail.serial;
    trail.boundary = boundary;
    Link link = start;
    Link alternative = second;
    do {
      Term[] constants = link.clause().constants();
      Term[] slots = args;
      Instruction at;
      if (constants != null) {
        at = matches(constants, args) ? Instruction.PROCEED : Instruction.FAIL;
      } else {
        Code code = Code.of(link.clause(), predicate, database);
        slots = code.slots <= args.length ? args : widen(predicate, code, args);
        at = code.matchHead(slots, trail) ? runGuard(code.body, slots) : Instruction.FAIL;
      }
      if (at != Instruction.FAIL) {
        if (at.operation == Instruction.CUT && trail.woken == null) {
          trail.boundary = cut.boundary;
          at = at.next;
        } else {
          Choice choice =
              new ClauseChoice(predicate, link, alternative, generation, args, continuation);
          choices.push(choice, trailSize, boundary);
          machine.trigger.pushed(choice, continuation);
        }
        return proceed(at, slots, args, continuation, cut);
      }
      trail.undo(trailSize);
      link = alternative;
      alternative = link.nextFitting(generation, firstArgument(predicate, args), args);
    } while (alternative != null);
    trail.boundary = cut.boundary;
    return tryLast(predicate, link.clause(), args, continuation);
  }

  private Instruction runGuard(Instruction body, Term[] slots) {
    Instruction at = body;
    while (at.operation == Instruction.INLINE && trail.woken == null) {
      at = ((Inline) at).run(slots, machine) ? at.next : at.otherwise;
    }
    return at;
  }

  private static Term[] widen(Predicate predicate, Code code, Term[] args) {
    ClauseStore store = predicate.clauses();
    if (store != null) {
      store.reserve(code.slots);
    }
    return Arrays.copyOf(args, code.slots);
  }

  /** An instruction that goes to a state by way of the check for woken goals. */
  Instruction detour(Instruction at, Term[] slots, Frame continuation, Choice cut) {
    if (at == Instruction.FAIL) {
      return at;
    }
    detour = new Frame(at, slots, continuation, cut);
    return Instruction.DETOUR;
  }

  private boolean offer(Predicate predicate, Term[] args, Frame continuation) {
    Term goal = Goals.of(predicate.functor(), args);
    return machine.trigger.choice(Choice.Offer.of(goal, continuation)) != null;
  }
}

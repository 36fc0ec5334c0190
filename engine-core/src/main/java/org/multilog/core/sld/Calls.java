package org.multilog.core.sld;

import java.util.Arrays;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Link;
import org.multilog.core.db.Modules;
import org.multilog.core.db.Predicate;
import org.multilog.core.db.Primitive;
import org.multilog.core.region.Speculator;
import org.multilog.core.sld.code.BodyCompiler;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.sld.code.PatternCompiler;
import org.multilog.core.sld.coroutine.Tabled;
import org.multilog.core.sld.coroutine.TabledCall;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.spi.MetaCalls;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** Starts the goals that are not calls of clauses: builtins, control constructs and terms. */
public final class Calls {
  private final Machine machine;
  private final Host host;
  private final Database database;

  Calls(Machine machine, Host host) {
    this.machine = machine;
    this.host = host;
    this.database = host.database();
    machine.trail.checksOccurs = database.checksOccurs;
  }

  /** The state that runs a term as {@code call/1} does. */
  public Frame goal(Term term, Frame continuation) {
    Term goal = Goals.unqualified(term);
    return enter(Goals.functor(goal), Goals.arguments(goal), Frame.ROOT.slots, continuation);
  }

  /** The state that runs {@code Module:Goal}. */
  Frame qualified(Term[] args, Frame continuation) {
    Term goal = Goals.unqualified(Struct.of(Goals.QUALIFIED, args));
    return goal(Goals.is(goal, Goals.QUALIFIED) ? Clause.head(goal) : goal, continuation);
  }

  /** The state that runs {@code call/N}, given the closure and then the arguments to add. */
  Frame closure(Term[] args, Frame continuation) {
    Term closure = Clause.head(args[0]);
    if (closure != args[0].deref()) {
      // An if-then-else must be whole before its module is pushed into it.
      ModuleNames.Scoped scoped = ModuleNames.strip(args[0], ModuleNames.USER);
      Functor written = Goals.functor(scoped.term());
      if (written.name() == Functor.SEMICOLON.name()) {
        Term[] plain = args.clone();
        plain[0] = scoped.term();
        return goal(
            ModuleNames.qualified(scoped.module(), MetaCalls.extended(plain)), continuation);
      }
    }
    Term[] own = Goals.arguments(closure);
    Atom name = closure instanceof Struct struct ? struct.functor().name() : (Atom) closure;
    return enter(Functor.of(name, own.length + args.length - 1), own, args, continuation);
  }

  /** The state that runs a control construct, with its cuts local to it. */
  Frame construct(Term goal, Frame continuation) {
    BodyCompiler compiler = new BodyCompiler(database, new PatternCompiler(), 0);
    Instruction start = compiler.compile(goal);
    return new Frame(start, new Term[compiler.slots()], continuation, machine.choices.top);
  }

  /** The state that runs a goal with only the clauses of its predicate from an index on. */
  Frame clausesFrom(Term goal, long index, Frame continuation) {
    Predicate predicate = database.predicate(Goals.functor(goal));
    ClauseStore store = machine.pinned == null ? null : machine.pinned.outdatedClauses(predicate);
    store = store != null ? store : database.clauses(predicate);
    if (store != null) {
      Term[] args = Goals.arguments(goal);
      long generation = store.generation();
      Link link = store.selectFrom(args, index);
      // The host may have changed the predicate since it was found to be as it was pinned.
      if (machine.pinned != null
          && store == predicate.clauses()
          && machine.pinned.outdatedClauses(predicate) != null) {
        return clausesFrom(goal, index, continuation);
      }
      if (link != null) {
        machine.choices.push(
            new ClauseChoice(predicate, link, link, generation, args, continuation));
      }
    }
    return Frame.FAILURE;
  }

  /** The state that runs {@code tnot/1}. */
  Frame tabledNegation(Term term, Frame continuation) {
    Term goal = Goals.unqualified(term);
    Predicate predicate = database.visible(Goals.functor(goal));
    if (predicate.tabling() instanceof Tabled tabled) {
      Term[] args = Goals.arguments(goal);
      dereference(args);
      return tabled.negate(new TabledCall(machine, continuation), args).frame();
    }
    if (predicate.isSystem() && goal == Atom.of("undefined")) {
      return goal(goal, continuation);
    }
    throw PrologError.permission("tnot", "non_tabled_procedure", predicate.functor().indicator());
  }

  /** Runs a predicate that is tabled, or whose clauses, if it has any, are not loaded yet. */
  Frame other(Instruction.Enter entry, Term[] slots, Frame continuation) {
    Predicate predicate = entry.predicate;
    Functor functor = predicate.functor();
    Term[] args = slots.length == functor.arity() ? slots : Arrays.copyOf(slots, functor.arity());
    if (predicate.tabling() != null) {
      machine.noteEffect();
      dereference(args);
      return ((Tabled) predicate.tabling())
          .call(new TabledCall(machine, continuation), args)
          .frame();
    }
    if (predicate.primitive() instanceof Control control) {
      if (!control.properties().isPure()) {
        machine.noteEffect();
      }
      dereference(args);
      return control.enter(machine, args, continuation);
    }
    if (predicate.primitive() instanceof LongCall) {
      return closure(args, continuation);
    }
    Builtin builtin = predicate.builtin();
    if (builtin != null) {
      return builtin(builtin, args, continuation);
    }
    if (database.clauses(predicate) != null) {
      return new Frame(entry, continuation, args);
    }
    machine.noteEffect();
    Modules modules = database.modulesInUse();
    if (modules != null && modules.borrow(functor) && predicate.isDefined()) {
      return new Frame(entry, continuation, args);
    }
    host.unknownProcedure(functor);
    return Frame.FAILURE;
  }

  /** The state that follows a call of a builtin, whose arguments are at the start of the slots. */
  public Frame builtin(Builtin builtin, Term[] slots, Frame continuation) {
    int arity = builtin.functor().arity();
    Term[] args = slots.length == arity ? slots : Arrays.copyOf(slots, arity);
    if (builtin.effect().leavesTheMachine()) {
      machine.noteEffect();
    }
    if (builtin instanceof Builtin.Many many) {
      return many(many, args, continuation);
    }
    return once((Builtin.Once) builtin, args) ? continuation : Frame.FAILURE;
  }

  public boolean once(Builtin.Once builtin, Term[] args) {
    dereference(args);
    if (machine.speculative && builtin.dependsOnIdentity(args)) {
      throw new Speculator.Refusal();
    }
    try {
      return builtin.call(machine, args);
    } catch (PrologError error) {
      throw error.raisedBy(builtin.functor());
    }
  }

  private Frame many(Builtin.Many builtin, Term[] args, Frame continuation) {
    dereference(args);
    Solutions solutions;
    try {
      solutions = builtin.call(machine, args);
    } catch (PrologError error) {
      throw error.raisedBy(builtin.functor());
    }
    if (machine.trigger.everyChoice && builtin.effect() == Effect.PURE) {
      Term rest = solutions.remainder();
      Frame taken =
          rest == null ? null : machine.trigger.choice(Choice.Offer.of(rest, continuation));
      if (taken != null) {
        solutions.close();
        return taken;
      }
    }
    SolutionsChoice choice = new SolutionsChoice(builtin.functor(), solutions, continuation);
    machine.choices.pushWatched(choice);
    return choice.retry(machine);
  }

  private Frame enter(Functor functor, Term[] own, Term[] closureAndMore, Frame continuation) {
    Predicate predicate = database.predicate(functor);
    Term[] args = new Term[functor.arity()];
    System.arraycopy(own, 0, args, 0, own.length);
    for (int i = 1; i < closureAndMore.length; i++) {
      args[own.length + i - 1] = closureAndMore[i];
    }
    return new Frame(new Instruction.Enter(predicate), continuation, args);
  }

  private static void dereference(Term[] args) {
    for (int i = 0; i < args.length; i++) {
      args[i] = args[i].deref();
    }
  }

  /** {@code call/N} with more arguments than the constants of {@link Control} provide for. */
  public record LongCall(Functor functor) implements Primitive {
    @Override
    public PredicateProperties properties() {
      int added = functor.arity() - 1;
      String closure = added <= 9 ? Integer.toString(added) : ":";
      return PredicateProperties.MANY.taking(closure + "?".repeat(added)).inLanes(LaneForm.CALL);
    }
  }
}

package org.multilog.core.sld.jit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Database;
import org.multilog.core.db.Link;
import org.multilog.core.db.Predicate;
import org.multilog.core.jvm.Jump;
import org.multilog.core.jvm.MethodBuilder;
import org.multilog.core.jvm.Target;
import org.multilog.core.jvm.TooLarge;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.code.Code;
import org.multilog.core.sld.direct.CallResult;
import org.multilog.core.sld.direct.CompiledPredicate;
import org.multilog.core.sld.direct.EntryPoint;
import org.multilog.core.term.Term;

/**
 * Compiles a static predicate of a few clauses to one method. Its own last calls are a loop, and
 * the clauses that are left are bits in a register until a clause returns without a cut.
 */
public final class PredicateCompiler extends CompilationUnit {
  /** So many fit the bits of a positive {@code int}. */
  private static final int MOST_CLAUSES = 30;

  private final CompiledPredicate.Source source;
  private final List<Code> clauses = new ArrayList<>();
  private final int arity;
  private final int firstArgument;
  private final int candidates;
  private final int tried;
  private final int trailSize;
  private final int boundary;
  private final Target start = new Target();
  private final Target deferOthers = new Target();

  /** Where the clause that is being emitted fails to, unless it is the last. */
  private @Nullable Target retry;

  private PredicateCompiler(CompiledPredicate.Source source, Database database) {
    super(
        source.predicate().functor().toString(),
        CompiledPredicate.class,
        "call",
        CallEmitter.parameters(source.predicate().functor().arity()));
    this.source = source;
    for (Link link : source.links()) {
      clauses.add(Code.of(link.clause(), source.predicate(), database));
    }
    arity = source.predicate().functor().arity();
    firstArgument =
        arity <= EntryPoint.MOST_IN_REGISTERS
            ? FIRST_OWN_PARAMETER
            : Variables.unpack(code, FIRST_OWN_PARAMETER, arity);
    candidates = code.newRegister();
    tried = code.newRegister();
    trailSize = code.newRegister();
    boundary = code.newLongRegister();
  }

  /** Replaces the entry point of a predicate, if it suits and has not changed meanwhile. */
  public static void compile(Predicate predicate, EntryPoint present, Database database) {
    ClauseStore store = predicate.clauses();
    if (store == null || predicate.isDynamic() || store.size() > MOST_CLAUSES) {
      return;
    }
    CompiledPredicate.Source source;
    synchronized (predicate) {
      if (predicate.entry != present || predicate.clauses() != store) {
        return;
      }
      long generation = store.generation();
      source = new CompiledPredicate.Source(predicate, generation, store.links(generation));
      // A general entry point is made without the lock, so only this one shows a later change.
      if (predicate.isDynamic() || predicate.tabling() != null || source.links().isEmpty()) {
        return;
      }
    }
    try {
      CompiledPredicate compiled = new PredicateCompiler(source, database).define();
      synchronized (predicate) {
        if (predicate.entry == present) {
          predicate.entry = compiled;
        }
      }
    } catch (TooLarge tooLarge) {
      // Its clauses are compiled one by one instead.
    }
  }

  @Override
  Target failure(boolean cut) {
    return cut || retry == null ? failed : retry;
  }

  @Override
  void leave(boolean cut) {
    if (mayHaveAlternatives(cut)) {
      code.jump(Jump.ALWAYS, deferOthers);
    } else {
      super.leave(cut);
    }
  }

  @Override
  boolean mayHaveAlternatives(boolean cut) {
    return !cut && retry != null;
  }

  @Override
  int budget() {
    return MethodBuilder.MOST_BYTES;
  }

  @Override
  boolean loopsOn(Predicate callee) {
    return callee == source.predicate();
  }

  @Override
  void loop(int newArguments, PathState path, boolean hasCalled) {
    Target call = new Target();
    if (mayHaveAlternatives(path.cut)) {
      code.loadInt(candidates).jump(Jump.IF_NOT_ZERO, call);
    }
    if (path.mayHaveWoken) {
      code.load(trail);
      runtime("isQuiet").jump(Jump.IF_ZERO, call);
    }
    if (hasCalled) {
      code.load(SELF).call(CompiledPredicate.class, "isCurrent").jump(Jump.IF_ZERO, call);
    }
    code.load(MACHINE);
    runtime("mayLoop").jump(Jump.IF_ZERO, call);
    for (int i = 0; i < arity; i++) {
      code.load(newArguments + i).store(firstArgument + i);
    }
    code.integer(0).storeInt(candidates).jump(Jump.ALWAYS, start).place(call);
  }

  private CompiledPredicate define() {
    enter();
    Target selected = new Target();
    List<Target> alone = new ArrayList<>();
    for (int i = 0; i < clauses.size(); i++) {
      alone.add(new Target());
    }
    // One loop head for calls and retries: the JIT compiler does badly on a loop with two entries.
    code.place(start);
    if (clauses.size() > 1) {
      code.integer(0).storeInt(trailSize).longInteger(0).storeLong(boundary);
      code.loadInt(candidates).jump(Jump.IF_NOT_ZERO, selected);
      new SelectionEmitter(this, firstArgument, candidates).emit(source.links(), clauses, alone);
      code.place(selected);
      markTrail(trailSize, boundary);
    }
    for (int i = 0; i < clauses.size(); i++) {
      clause(i, alone.get(i));
    }
    code.jump(Jump.ALWAYS, failed);
    if (deferOthers.isReached()) {
      deferOthers();
    }
    finish();
    if (arity <= EntryPoint.MOST_IN_REGISTERS) {
      bridge();
    }
    return (CompiledPredicate) file.instantiate(source);
  }

  /** Counts a call and lets it in, or takes the candidates of a retry. */
  private void enter() {
    Target inDoubt = new Target();
    Target called = new Target();
    Target retried = new Target();
    Target entered = new Target();
    code.loadInt(ROOM).jump(Jump.IF_NOT_POSITIVE, inDoubt).load(MACHINE);
    runtime("countCall").jump(Jump.IF_ZERO, inDoubt).load(trail);
    runtime("isQuiet").jump(Jump.IF_ZERO, inDoubt);
    code.load(SELF).load(MACHINE).call(CompiledPredicate.class, "isKnownTo");
    code.jump(Jump.IF_NOT_ZERO, called).place(inDoubt);
    code.loadInt(ROOM).jump(Jump.IF_NEGATIVE, retried);
    code.load(SELF).load(MACHINE).loadInt(ROOM).call(CompiledPredicate.class, "admits");
    code.jump(Jump.IF_NOT_ZERO, called).load(SELF).load(MACHINE);
    packArguments();
    code.call(EntryPoint.class, "suspend").returnInt();
    code.place(retried).loadInt(ROOM).negate().storeInt(candidates);
    code.load(MACHINE).field(Machine.class, "stackRoom", int.class).storeInt(ROOM);
    code.jump(Jump.ALWAYS, entered);
    code.place(called).integer(0).storeInt(candidates).place(entered);
    int slots = 0;
    for (Code clause : clauses) {
      slots = Math.max(slots, clause.slots);
    }
    useRoom(slots);
  }

  /**
   * Emits a clause, which falls through to the next if it is no candidate or has failed.
   *
   * @param alone where it starts if it is the only candidate
   */
  private void clause(int index, Target alone) {
    Target next = new Target();
    boolean last = index == clauses.size() - 1;
    if (clauses.size() > 1) {
      code.loadInt(candidates).and(1 << index).jump(Jump.IF_ZERO, last ? failed : next);
      code.loadInt(candidates).and(~(1 << index)).duplicate().storeInt(candidates);
      code.jump(Jump.IF_NOT_ZERO, alone);
      setBoundary(outerBoundary);
    }
    code.place(alone).integer(index).storeInt(tried);
    retry = last ? null : new Target();
    int registers = code.nextRegister();
    BodyEmitter.clause(this, source.links().get(index).clause(), clauses.get(index), firstArgument);
    code.release(registers);
    if (retry != null && retry.isReached()) {
      code.place(retry).loadInt(candidates).jump(Jump.IF_ZERO, failed);
      undo(trailSize);
    }
    code.place(next);
  }

  private void deferOthers() {
    Target none = new Target();
    code.place(deferOthers).loadInt(candidates).jump(Jump.IF_ZERO, none).load(SELF);
    packArguments();
    code.loadInt(tried).loadInt(candidates).loadInt(trailSize).loadLong(boundary).load(MACHINE);
    code.call(CompiledPredicate.class, "defer");
    code.loadInt(outcome).call(CallResult.class, "withAlternatives").returnInt();
    code.place(none).loadInt(outcome).returnInt();
  }

  private void packArguments() {
    code.newArray(Term.class, arity);
    for (int i = 0; i < arity; i++) {
      code.duplicate().integer(i).load(firstArgument + i).storeElement();
    }
  }

  /** The method for callers that have the arguments in an array. */
  private void bridge() {
    MethodBuilder bridge = file.method("call", Machine.class, int.class, Term[].class);
    bridge.load(SELF).load(MACHINE).loadInt(ROOM);
    for (int i = 0; i < arity; i++) {
      bridge.load(FIRST_OWN_PARAMETER).element(i);
    }
    bridge.callOwn("call", CallEmitter.parameters(arity)).returnInt();
    bridge.end();
  }
}

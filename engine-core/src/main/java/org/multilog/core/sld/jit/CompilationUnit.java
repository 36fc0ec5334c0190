package org.multilog.core.sld.jit;

import java.lang.invoke.MethodHandles;
import org.multilog.core.db.Predicate;
import org.multilog.core.jvm.ClassBuilder;
import org.multilog.core.jvm.MethodBuilder;
import org.multilog.core.jvm.Target;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.Trail;
import org.multilog.core.sld.direct.CallResult;
import org.multilog.core.term.Term;

/** A method in the making, and what surrounds the clauses in it. */
abstract class CompilationUnit {
  /** The registers of the parameters that every such method starts with. */
  static final int SELF = 0;

  static final int MACHINE = 1;
  static final int ROOM = 2;
  static final int FIRST_OWN_PARAMETER = 3;

  private static final int SLOTS_PER_ROOM = 16;

  final ClassBuilder file;
  final MethodBuilder code;
  final int trail;

  /** The trail's boundary for when nothing in this method has alternatives. */
  final int outerBoundary;

  final int outcome;

  /** Where the method reports that it has failed. */
  final Target failed = new Target();

  CompilationUnit(String label, Class<?> superclass, String method, Class<?>... parameters) {
    file = new ClassBuilder(MethodHandles.lookup(), label, superclass, Term.class);
    code = file.method(method, parameters);
    trail = code.newRegister();
    outerBoundary = code.newLongRegister();
    outcome = code.newRegister();
    code.load(MACHINE).field(Machine.class, "trail", Trail.class).store(trail);
    boundary().storeLong(outerBoundary);
  }

  /** Where a clause goes when it fails, before its cut or after it. */
  Target failure(boolean cut) {
    return failed;
  }

  /** Returns the {@link #outcome} of a clause that has not failed. */
  void leave(boolean cut) {
    code.loadInt(outcome).returnInt();
  }

  /** Whether a cut in a callee must keep more choice points than a cut in the clause. */
  abstract boolean mayHaveAlternatives(boolean cut);

  /** The length of code after which a clause goes on in another method. */
  abstract int budget();

  /** Emits a cut, as far as it concerns more than the clause's own registers. */
  void cut() {
    setBoundary(outerBoundary);
  }

  /** Whether a last call of a predicate can be a jump to the start. */
  boolean loopsOn(Predicate callee) {
    return false;
  }

  /** Emits that jump, with the arguments in registers. It falls through if the call is needed. */
  void loop(int firstArgument, PathState path, boolean hasCalled) {}

  /** Takes from the room what a Java frame with registers for so many slots costs. */
  final void useRoom(int slots) {
    code.loadInt(ROOM).integer(1 + slots / SLOTS_PER_ROOM);
    runtime("roomLeft").storeInt(ROOM);
  }

  final MethodBuilder runtime(String name) {
    return code.call(CompiledRuntime.class, name);
  }

  final void setBoundary(int register) {
    code.load(trail).loadLong(register).storeField(Trail.class, "boundary", long.class);
  }

  final MethodBuilder boundary() {
    return code.load(trail).field(Trail.class, "boundary", long.class);
  }

  /** Notes the state to come back to for an alternative: all variables so far must be trailed. */
  final void markTrail(int trailSize, int boundary) {
    code.load(trail).field(Trail.class, "size", int.class).storeInt(trailSize);
    code.load(trail).field(Trail.class, "serial", long.class).storeLong(boundary);
    setBoundary(boundary);
  }

  final void undo(int trailSize) {
    code.load(trail).loadInt(trailSize).call(Trail.class, "undo");
  }

  /** Ends the method. It throws {@link TooLarge} if the JIT compiler would not take it. */
  final void finish() {
    code.place(failed).integer(CallResult.FAILED).returnInt();
    code.size();
    code.end();
  }
}

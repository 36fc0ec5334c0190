package org.multilog.core.sld.jit;

import java.util.BitSet;
import org.multilog.core.db.Clause;
import org.multilog.core.jvm.MethodBuilder;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * Where the variables of a clause are. Those that a frame has set stay in its slots, and the others
 * have registers.
 *
 * <p>The result of {@code is/2} also has a long register, and is boxed only if a term is wanted.
 * Its own register is null for as long as that has not happened.
 */
final class Variables {
  private static final int IN_FRAME = -1;

  private final CompilationUnit unit;
  private final MethodBuilder code;
  private final PathState path;
  private final int[] registers;
  private final int[] longRegisters;
  private final boolean hasFrame;

  /**
   * Takes a register for each slot that is unset.
   *
   * @param firstArgument the register of the first slot, or -1 if the set slots are in a frame
   */
  Variables(CompilationUnit unit, PathState path, int slots, int firstArgument) {
    this.unit = unit;
    this.code = unit.code;
    this.path = path;
    hasFrame = firstArgument < 0;
    registers = new int[slots];
    longRegisters = new int[slots];
    for (int slot = 0; slot < slots; slot++) {
      if (path.unset.get(slot)) {
        registers[slot] = code.newRegister();
      } else {
        registers[slot] = hasFrame ? IN_FRAME : firstArgument + slot;
      }
    }
  }

  /** Loads the start of an array into new registers, and gives the first of them. */
  static int unpack(MethodBuilder code, int array, int length) {
    int first = code.nextRegister();
    for (int i = 0; i < length; i++) {
      code.load(array).element(i).store(code.newRegister());
    }
    return first;
  }

  boolean isUnset(Term term) {
    return term instanceof Var variable && path.unset.get(Clause.slotOf(variable));
  }

  /** Pushes the term of a slot. */
  void load(int slot) {
    if (registers[slot] == IN_FRAME) {
      code.load(ContinuationCompiler.SLOTS).element(slot);
    } else {
      box(slot);
      code.load(registers[slot]);
    }
  }

  /** Pushes the value of a slot as a long, which may be {@link SmallArithmetic#NOT_SMALL}. */
  void loadSmall(int slot) {
    if (path.unboxed.get(slot)) {
      code.loadLong(longRegisters[slot]);
    } else {
      load(slot);
      unit.runtime("small");
    }
  }

  /** Pops the term of a slot. */
  void define(int slot) {
    code.store(registers[slot]);
    path.unset.clear(slot);
    path.unboxed.clear(slot);
  }

  /** To be called before any temporary register is taken for the number that a slot will get. */
  void reserveNumber(int slot) {
    if (longRegisters[slot] == 0) {
      longRegisters[slot] = code.newLongRegister();
    }
  }

  /** Pops the value of a slot as a long. */
  void defineSmall(int slot) {
    code.storeLong(longRegisters[slot]).nothing();
    define(slot);
    path.unboxed.set(slot);
  }

  /** Pops the value of a slot as a term, in a place that is joined by a {@link #defineSmall}. */
  void defineNumber(int slot) {
    define(slot);
    unbox(slot);
  }

  /** Boxes and unboxes what it takes for the registers to be as another path expects them. */
  void adaptTo(PathState other) {
    for (int slot = 0; slot < registers.length; slot++) {
      if (other.unset.get(slot)) {
        continue;
      }
      if (!other.unboxed.get(slot)) {
        box(slot);
      } else if (!path.unboxed.get(slot)) {
        unbox(slot);
      }
    }
  }

  /** Pushes the slots of a frame, with at least some of those that are set. */
  void pushFrame(BitSet wanted) {
    if (hasFrame) {
      code.load(ContinuationCompiler.SLOTS);
    } else {
      code.newArray(Term.class, registers.length);
    }
    for (int slot = wanted.nextSetBit(0); slot >= 0; slot = wanted.nextSetBit(slot + 1)) {
      if (registers[slot] != IN_FRAME && !path.unset.get(slot)) {
        code.duplicate().integer(slot);
        load(slot);
        code.storeElement();
      }
    }
  }

  private void box(int slot) {
    if (path.unboxed.get(slot)) {
      code.load(registers[slot]).loadLong(longRegisters[slot]);
      unit.runtime("box").store(registers[slot]);
      path.unboxed.clear(slot);
    }
  }

  private void unbox(int slot) {
    code.load(registers[slot]);
    unit.runtime("small").storeLong(longRegisters[slot]);
    path.unboxed.set(slot);
  }
}

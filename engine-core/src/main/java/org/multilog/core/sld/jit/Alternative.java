package org.multilog.core.sld.jit;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.multilog.core.jvm.MethodBuilder;
import org.multilog.core.jvm.Target;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.sld.code.Liveness;

/**
 * A choice point of a body that exists only in registers: the other side of a branch, or the rest
 * of a range. It becomes an object only if the method returns while it is open.
 */
final class Alternative {
  /** The branch, or the call of the generator. */
  final Instruction source;

  final @Nullable Alternative previous;

  /** The slots that it needs. */
  final BitSet live;

  /** Where the code goes to try it. */
  final Target retry = new Target();

  /** Registers: the size of the trail, its boundary for this, and the one before. */
  final int trailSize;

  final int boundary;
  final int outerBoundary;

  /** The register with a generator's solutions. */
  final int solutions;

  private final CompilationUnit unit;

  Alternative(CompilationUnit unit, Instruction source, PathState path) {
    this.unit = unit;
    this.source = source;
    previous = path.open;
    live = Liveness.from(source);
    live.andNot(path.unset);
    trailSize = unit.code.newRegister();
    boundary = unit.code.newLongRegister();
    outerBoundary = unit.code.newLongRegister();
    solutions = source instanceof Instruction.Call ? unit.code.newRegister() : -1;
  }

  void open() {
    unit.boundary().storeLong(outerBoundary);
    unit.markTrail(trailSize, boundary);
  }

  /** Whether it is the else branch of the condition that an instruction ends. */
  boolean isEndedBy(Instruction.Commit commit) {
    return source instanceof Instruction.Branch branch && branch.mark == commit.mark;
  }

  /** Defers it, given the register of the clause's slots. */
  void defer(int slots) {
    MethodBuilder code = unit.code;
    code.loadInt(unit.outcome).load(slots).loadInt(trailSize).loadLong(boundary);
    code.load(CompilationUnit.MACHINE);
    if (source instanceof Instruction.Call) {
      code.constant(source, Instruction.Call.class).load(solutions);
      unit.runtime("deferRange");
    } else {
      code.constant(source, Instruction.Branch.class);
      unit.runtime("deferBranch");
    }
    code.storeInt(unit.outcome);
  }
}

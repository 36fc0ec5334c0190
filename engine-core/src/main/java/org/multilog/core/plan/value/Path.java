package org.multilog.core.plan.value;

import java.util.HashMap;
import java.util.Map;
import org.multilog.core.lane.Op;

/** The lanes that have come as far as the goal being planned, and the checks made on the way. */
public final class Path {
  /** What the checks so far amount to. */
  public static final class Checks {
    private final Node failed;

    private Checks(Node failed) {
      this.failed = failed;
    }
  }

  private record Proof(Mask mask, Value value) {}

  final Graph graph;
  final Logic logic;
  final Precision precision;
  private final Map<Value, Proof> proofs = new HashMap<>();
  private Mask mask = Mask.ALL;

  /** Not 0 in the lanes that have failed a check. */
  private Node failed = Node.ZERO;

  public Path(Precision precision) {
    this.precision = precision;
    graph = new Graph();
    logic = new Logic(graph);
  }

  public Graph graph() {
    return graph;
  }

  public Logic logic() {
    return logic;
  }

  public Precision precision() {
    return precision;
  }

  public Mask mask() {
    return mask;
  }

  public void moveTo(Mask lanes) {
    mask = lanes;
  }

  /** Keeps the lanes that meet a condition, and says whether any can be left. */
  public boolean keep(Mask condition) {
    mask = logic.and(mask, condition);
    return mask != Mask.NONE;
  }

  /** The lanes that must start again at the next precision. Whatever else they got is void. */
  public Mask failedLanes() {
    return failed.is(Node.ZERO) ? Mask.NONE : logic.flagged(failed);
  }

  public Checks checks() {
    return new Checks(failed);
  }

  /** Forgets the checks made since, because nothing uses the work that needed them. */
  public void revertTo(Checks earlier) {
    failed = earlier.failed;
    proofs.clear();
  }

  /** Checks that no lane of the path meets a condition. */
  void forbid(Mask condition) {
    Mask offenders = logic.and(mask, condition);
    if (offenders != Mask.NONE) {
      mustCheck();
      failed = graph.node(Op.OR, failed, logic.lanes(offenders));
    }
  }

  /** A 32-bit value, checked to be an integer of at most so many bits and a sign. */
  Value fit(Value value, int bits) {
    long bound = 1L << bits;
    if (value.low() >= -bound && value.high() < bound) {
      return value;
    }
    Proof proof = proofs.get(value);
    if (proof != null
        && proof.value.low() >= -bound
        && proof.value.high() < bound
        && logic.implies(mask, proof.mask)) {
      return proof.value;
    }
    mustCheck();
    boolean signed = value.low() < 0;
    int shift = (int) (value.offset() + (signed ? bound : 0));
    long excess = signed ? -2 * bound : -bound;
    failed = graph.node(Op.OUTSIDE, excess, shift, failed, logic.lanes(mask), value.node);
    Value fitted = value.within(-bound, bound - 1);
    if (fitted.low() > fitted.high()) {
      // No lane can pass, so any range is true of those that do.
      fitted = new Value(value.node, value.offset(), Type.INT, 0, 1);
    }
    proofs.put(value, new Proof(mask, fitted));
    return fitted;
  }

  private void mustCheck() {
    if (precision == Precision.EXACT) {
      throw new NoLaneForm();
    }
  }
}

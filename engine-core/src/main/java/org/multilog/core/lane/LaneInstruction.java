package org.multilog.core.lane;

/** One step of a lane program. An operand that the operation does not have is register 0. */
public record LaneInstruction(Op op, int target, int a, int b, int c, long k, int j) {
  /** The register of an operand, counted from 0. */
  public int operand(int index) {
    return index == 0 ? a : index == 1 ? b : c;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    text.append(op.givesWide() ? 'w' : 'n').append(target).append(" = ").append(op);
    for (int i = 0; i < op.operands(); i++) {
      text.append(op.takesWide(i) ? " w" : " n").append(operand(i));
    }
    return text + (k == 0 ? "" : " k=" + k) + (j == 0 ? "" : " j=" + j);
  }
}

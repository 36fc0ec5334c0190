package org.multilog.core.fd.domain;

/** The domains of the three parts of {@code X op Y = Z}. */
public record Operands(Domain x, Domain y, Domain z) {
  static final Operands NONE = new Operands(Domain.EMPTY, Domain.EMPTY, Domain.EMPTY);

  public boolean isEmpty() {
    return x.isEmpty() || y.isEmpty() || z.isEmpty();
  }

  /** What is left if either of two cases may hold. */
  Operands or(Operands other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return new Operands(x.plus(other.x), y.plus(other.y), z.plus(other.z));
  }

  /** Negates each part whose sign is negative, which turns a case into its mirror and back. */
  Operands signed(int signOfX, int signOfY, int signOfZ) {
    return new Operands(x.signed(signOfX), y.signed(signOfY), z.signed(signOfZ));
  }
}

package org.multilog.core.fd.domain;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.BinaryFunction;
import org.multilog.core.spi.Args;
import org.multilog.core.term.Atom;
import org.multilog.core.term.BigInt;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;

/** An integer of any size, or one of the two infinities. */
public final class Bound implements Comparable<Bound> {
  public static final Bound INF = new Bound(-1, null, true);
  public static final Bound SUP = new Bound(1, null, true);
  public static final Bound ZERO = of(0);
  public static final Bound ONE = of(1);
  public static final Bound MINUS_ONE = of(-1);

  /** Two small values can be added or negated without overflow. */
  private static final int SMALL_BITS = 61;

  private static final Atom INF_NAME = Atom.of("inf");
  private static final Atom SUP_NAME = Atom.of("sup");

  /** The value if it is small, and otherwise its sign. */
  private final long small;

  private final @Nullable BigInteger big;
  private final boolean infinite;

  private Bound(long small, @Nullable BigInteger big, boolean infinite) {
    this.small = small;
    this.big = big;
    this.infinite = infinite;
  }

  public static Bound of(long value) {
    return bitLength(value) <= SMALL_BITS
        ? new Bound(value, null, false)
        : of(BigInteger.valueOf(value));
  }

  public static Bound of(BigInteger value) {
    return value.bitLength() <= SMALL_BITS
        ? new Bound(value.longValue(), null, false)
        : new Bound(value.signum(), value, false);
  }

  /** The value of a term that must be an integer. */
  public static Bound of(Term integer) {
    Num number = Args.unboundedInteger(integer);
    return number instanceof Int fits ? of(fits.value()) : of(((BigInt) number).value());
  }

  /** The value of an integer, {@code inf} or {@code sup}, and null for any other term. */
  static @Nullable Bound parse(Term term) {
    if (Terms.isInteger(Args.bound(term))) {
      return of(term);
    }
    return term == INF_NAME ? INF : term == SUP_NAME ? SUP : null;
  }

  public Term toTerm() {
    return infinite ? (small < 0 ? INF_NAME : SUP_NAME) : toNumber();
  }

  public boolean isFinite() {
    return !infinite;
  }

  /** Whether it is within 61 bits, as the flat solver needs. */
  public boolean isSmall() {
    return big == null && !infinite;
  }

  /** The value of one that {@link #isSmall}. */
  public long toLong() {
    return small;
  }

  public int signum() {
    return Long.signum(small);
  }

  /** The bits of a finite one, without its sign. */
  public int bitLength() {
    return big == null ? bitLength(small) : big.bitLength();
  }

  public Bound negate() {
    if (infinite) {
      return small < 0 ? SUP : INF;
    }
    return big == null ? of(-small) : of(big.negate());
  }

  public Bound abs() {
    return small < 0 ? negate() : this;
  }

  /** The two must not be opposite infinities. */
  public Bound plus(Bound other) {
    if (infinite || other.infinite) {
      return infinite ? this : other;
    }
    return big == null && other.big == null
        ? of(small + other.small)
        : of(toBig().add(other.toBig()));
  }

  public Bound minus(Bound other) {
    return plus(other.negate());
  }

  public Bound next() {
    return plus(ONE);
  }

  public Bound previous() {
    return plus(MINUS_ONE);
  }

  /** Zero times an infinity is zero, as suits the ends of intervals. */
  public Bound times(Bound other) {
    if (infinite || other.infinite) {
      int sign = signum() * other.signum();
      return sign == 0 ? ZERO : sign < 0 ? INF : SUP;
    }
    return big == null && other.big == null && bitLength() + other.bitLength() <= SMALL_BITS
        ? of(small * other.small)
        : apply(BinaryFunction.MULTIPLY, other);
  }

  /** The quotient rounded down. An infinite divisor counts as one of very great magnitude. */
  public Bound floorDiv(Bound divisor) {
    if (divisor.infinite) {
      return signum() * divisor.signum() < 0 ? MINUS_ONE : ZERO;
    }
    if (infinite) {
      return times(divisor);
    }
    return big == null && divisor.big == null
        ? of(Math.floorDiv(small, divisor.small))
        : apply(BinaryFunction.FLOOR_QUOTIENT, divisor);
  }

  public Bound ceilDiv(Bound divisor) {
    return negate().floorDiv(divisor).negate();
  }

  /** The remainder of {@link #floorDiv}, for finite operands. */
  public Bound mod(Bound divisor) {
    return minus(floorDiv(divisor).times(divisor));
  }

  public Bound gcd(Bound other) {
    Bound first = abs();
    Bound second = other.abs();
    if (!first.isSmall() || !second.isSmall()) {
      return apply(BinaryFunction.GCD, other);
    }
    while (second.signum() != 0) {
      Bound rest = of(first.small % second.small);
      first = second;
      second = rest;
    }
    return first;
  }

  public Bound min(Bound other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public Bound max(Bound other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public boolean isBelow(Bound other) {
    return compareTo(other) < 0;
  }

  @Override
  public int compareTo(Bound other) {
    if (isSmall() && other.isSmall()) {
      return Long.compare(small, other.small);
    }
    if (infinite || other.infinite) {
      return Long.compare(infinite ? small : 0, other.infinite ? other.small : 0);
    }
    return toBig().compareTo(other.toBig());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bound that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return big == null ? Long.hashCode(small) : big.hashCode();
  }

  @Override
  public String toString() {
    return toTerm().toString();
  }

  /** Goes through {@code is/2}, which holds giant operands to the limits of the query. */
  Bound apply(BinaryFunction function, Bound other) {
    return of(function.apply(toNumber(), other.toNumber()));
  }

  BigInteger toBig() {
    return big == null ? BigInteger.valueOf(small) : big;
  }

  private Num toNumber() {
    return big == null ? Int.of(small) : Num.of(big);
  }

  private static int bitLength(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value < 0 ? ~value : value);
  }
}

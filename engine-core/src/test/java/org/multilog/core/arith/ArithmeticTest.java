package org.multilog.core.arith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Real;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

class ArithmeticTest {
  /** Integers at and around the places where a representation ends. */
  @Provide
  Arbitrary<BigInteger> edges() {
    return Combinators.combine(
            Arbitraries.of(0, 1, 31, 32, 53, 62, 63, 64, 100),
            Arbitraries.of(-1, 1),
            Arbitraries.integers().between(-2, 2))
        .as((bits, sign, offset) -> big(sign).shiftLeft(bits).add(big(offset)));
  }

  private static BigInteger big(int value) {
    return BigInteger.valueOf(value);
  }

  private static void check(String function, BigInteger x, BigInteger y, BigInteger expected) {
    assertThat(Arithmetic.evaluate(Struct.of(function, Num.of(x), Num.of(y))))
        .as(function)
        .isEqualTo(Num.of(expected));
  }

  @Property(seed = "1", tries = 2000)
  void integersNeverWrap(@ForAll("edges") BigInteger x, @ForAll("edges") BigInteger y) {
    check("+", x, y, x.add(y));
    check("-", x, y, x.subtract(y));
    check("*", x, y, x.multiply(y));
    check("gcd", x, y, x.gcd(y));
    check("/\\", x, y, x.and(y));
    check("\\/", x, y, x.or(y));
    check("xor", x, y, x.xor(y));
    if (y.signum() != 0) {
      BigInteger floor =
          new BigDecimal(x).divide(new BigDecimal(y), 0, RoundingMode.FLOOR).toBigInteger();
      check("//", x, y, x.divide(y));
      check("rem", x, y, x.remainder(y));
      check("div", x, y, floor);
      check("mod", x, y, x.subtract(floor.multiply(y)));
    }
  }

  @Property(seed = "2", tries = 90)
  void shiftsAndPowersWiden(@ForAll("edges") BigInteger x) {
    for (int count : new int[] {0, 1, 2, 31, 62, 63, 64, 65}) {
      check("<<", x, big(count), x.shiftLeft(count));
      check(">>", x, big(count), x.shiftRight(count));
      check("<<", x, big(-count), x.shiftRight(count));
      check("^", x, big(count), x.pow(count));
    }
  }

  @Property(seed = "3", tries = 2000)
  void mixedComparisonIsExact(@ForAll("edges") BigInteger x, @ForAll("edges") BigInteger y) {
    Real rounded = new Real(y.doubleValue());
    int expected = new BigDecimal(x).compareTo(new BigDecimal(rounded.value()));

    assertThat(Arithmetic.compare(Num.of(x), rounded)).isEqualTo(expected);
    assertThat(Arithmetic.compare(rounded, Num.of(x))).isEqualTo(-expected);
  }

  @Test
  void evaluatesAnExpressionNestedAMillionDeep() {
    Term expression = Int.of(0);
    for (int i = 0; i < 1_000_000; i++) {
      expression = Struct.of(Functor.MINUS, expression, Int.of(1));
    }

    assertThat(Arithmetic.evaluate(expression)).isEqualTo(Int.of(-1_000_000));
  }

  @Test
  void impureFunctionsAreKnownAndNeedAContext() {
    assertThat(Arithmetic.isPure(Functor.of("random", 1))).isFalse();
    assertThat(Arithmetic.isPure(Functor.of("cputime", 0))).isFalse();
    assertThat(Arithmetic.isPure(Functor.MINUS)).isTrue();
    assertThatThrownBy(() -> Arithmetic.evaluate(Atom.of("random_float")))
        .isInstanceOf(PrologError.class);
  }
}

package org.multilog.core.arith;

import java.math.BigInteger;
import java.util.Random;
import java.util.SplittableRandom;
import org.multilog.core.term.Num;

/** One engine's source of random numbers. A seed gives the same sequence on every JVM. */
public final class RandomState {
  private final Random random = new Random();

  /** Restarts the sequence. */
  public void seed(long seed) {
    // Nearby seeds would otherwise start with nearly the same number.
    random.setSeed(new SplittableRandom(seed).nextLong());
  }

  /** Restarts the sequence from a seed that is drawn from it, so that one number is the state. */
  public long restart() {
    long seed = random.nextLong();
    seed(seed);
    return seed;
  }

  /** A uniform integer from 0 up to, but without, a positive bound. */
  Num below(BigInteger bound) {
    BigInteger candidate;
    do {
      candidate = new BigInteger(bound.bitLength(), random);
    } while (candidate.compareTo(bound) >= 0);
    return Num.of(candidate);
  }

  /** A uniform float strictly between 0 and 1. */
  double fraction() {
    double candidate;
    do {
      candidate = random.nextDouble();
    } while (candidate == 0);
    return candidate;
  }
}

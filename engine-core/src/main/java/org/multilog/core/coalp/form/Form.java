package org.multilog.core.coalp.form;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A finite term that never changes. It knows its hash and roughly its variables, so a table of
 * subgoals or a substitution need not walk it. A variable equals only itself.
 */
public final class Form {
  private static final Form[] NO_ARGUMENTS = {};
  private static final Object FLEXIBLE = new Object();
  private static final Object RIGID = new Object();
  private static final int HASH_MIXER = 0x9E3779B1;

  private final Object symbol;
  private final Form[] args;
  private final int hash;
  private final long mask;

  private Form(Object symbol, Form[] args, int hash, long mask) {
    this.symbol = symbol;
    this.args = args;
    this.hash = hash;
    this.mask = mask;
  }

  public static Form variable() {
    return variable(FLEXIBLE);
  }

  /** No result depends on a hash, so threads may draw them in any order. */
  private static Form variable(Object kind) {
    int hash = ThreadLocalRandom.current().nextInt();
    return new Form(kind, NO_ARGUMENTS, hash, 1L << (hash & (Long.SIZE - 1)));
  }

  /** A variable that unification may not bind. */
  public static Form rigidVariable() {
    return variable(RIGID);
  }

  static Form constant(Object value) {
    return new Form(value, NO_ARGUMENTS, value.hashCode(), 0);
  }

  static Form compound(Object functor, Form[] args) {
    int hash = functor.hashCode();
    long mask = 0;
    for (Form arg : args) {
      hash = (Integer.rotateLeft(hash, Byte.SIZE) + arg.hash) * HASH_MIXER;
      mask |= arg.mask;
    }
    return new Form(functor, args, hash, mask);
  }

  /** The functor of a compound, or the value of a constant. */
  public Object symbol() {
    return symbol;
  }

  public int arity() {
    return args.length;
  }

  public Form arg(int index) {
    return args[index];
  }

  /** One bit for each variable. Forms whose masks are disjoint have no variable in common. */
  public long mask() {
    return mask;
  }

  public boolean isGround() {
    return mask == 0;
  }

  public boolean isVariable() {
    return symbol == FLEXIBLE || symbol == RIGID;
  }

  /** Whether this is a variable that unification may bind. */
  public boolean isFlexible() {
    return symbol == FLEXIBLE;
  }

  /** Whether neither is a variable, and they can differ only in their arguments. */
  boolean hasSymbolOf(Form other) {
    return !isVariable() && symbol.equals(other.symbol);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Form that && hash == that.hash && hasArgumentsOf(that));
  }

  private boolean hasArgumentsOf(Form other) {
    Pairs pairs = new Pairs(this, other);
    do {
      if (pairs.left.hash != pairs.right.hash || !pairs.descend()) {
        return false;
      }
    } while (pairs.advance());
    return true;
  }

  @Override
  public int hashCode() {
    return hash;
  }
}

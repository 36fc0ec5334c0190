package org.multilog.core.unit.frozen;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * Keeps one copy of each frozen structure, so that terms of any size are hashed and compared in one
 * step. Any thread may use it. A message is thus only a reference to something immutable.
 */
public final class InternPool {
  private static final int BYTES_PER_STRUCTURE = 96;

  private final Map<Shape, Term> structures = new ConcurrentHashMap<>();
  private final LongAdder bytes = new LongAdder();

  /** An estimate of what it holds. */
  public long bytes() {
    return bytes.sum();
  }

  /** The frozen form of a structure whose arguments are frozen already, if it has been seen. */
  @Nullable Term find(Struct struct) {
    return structures.get(new Shape(struct.functor(), struct.args()));
  }

  /** The one structure with these frozen arguments. It may keep the array. */
  Term intern(Functor functor, Term[] args) {
    boolean ground = true;
    for (Term arg : args) {
      ground &= Template.isGround(arg);
    }
    Term fresh = ground ? Struct.of(functor, args) : new Template(functor, args);
    Term known = structures.putIfAbsent(new Shape(functor, args), fresh);
    if (known != null) {
      return known;
    }
    bytes.add(BYTES_PER_STRUCTURE + FrozenRows.bytes(args));
    return fresh;
  }

  private static final class Shape {
    private final Functor functor;
    private final Term[] args;

    Shape(Functor functor, Term[] args) {
      this.functor = functor;
      this.args = args;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Shape that
          && functor == that.functor
          && Arrays.equals(args, that.args);
    }

    @Override
    public int hashCode() {
      return functor.hashCode() + FrozenRows.hash(args);
    }
  }
}

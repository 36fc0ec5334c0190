package org.multilog.core.term;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Adds up, roughly, the bytes that some terms take. What they share is counted once. Sizes are
 * those of a JVM with compressed references.
 */
public final class Footprint {
  /** Something other than a structure that holds terms. */
  public interface Holder {
    void measure(Footprint footprint);
  }

  /** A variable, a number or a list cell. */
  public static final int OBJECT_BYTES = 24;

  private static final int ARRAY_BYTES = 16;
  private static final int REFERENCE_BYTES = 4;

  /** An atom with its string and its entry in the table of atoms. */
  private static final int ATOM_BYTES = 150;

  /** Text or digits up to this size are counted at each use, which saves remembering them. */
  private static final int SMALL_BYTES = 128;

  private static final AtomicInteger MARKS = new AtomicInteger();

  /**
   * Marks what was counted. Another walk may overwrite it on shared terms, which then count twice.
   */
  private final char mark =
      (char) (1 + Math.floorMod(MARKS.incrementAndGet(), Character.MAX_VALUE));

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Struct> pending = new ArrayDeque<>();
  private long bytes;
  private long steps;
  private boolean walking;

  public long bytes() {
    return bytes;
  }

  public void addBytes(long more) {
    bytes += more;
  }

  /** Whether this is the first time that it is asked about an object. */
  public boolean isNew(Object object) {
    return seen.add(object);
  }

  /** Adds an array and its terms. */
  public void addAll(@Nullable Term[] terms) {
    bytes += ARRAY_BYTES + (long) REFERENCE_BYTES * terms.length;
    for (Term term : terms) {
      add(term);
    }
  }

  public void add(@Nullable Term term) {
    Watch.step(steps++);
    Term value = term;
    for (; value instanceof Var variable && variable.value != null; value = variable.value) {
      bytes += OBJECT_BYTES;
    }
    if (value instanceof Struct struct) {
      addStructure(struct);
    } else if (value instanceof Holder holder) {
      holder.measure(this);
    } else if (value != null) {
      bytes += sizeOfLeaf(value);
    }
  }

  private void addStructure(Struct struct) {
    if (struct.mark == mark) {
      return;
    }
    struct.mark = mark;
    pending.push(struct);
    if (!walking) {
      walking = true;
      while (!pending.isEmpty()) {
        Struct next = pending.pop();
        bytes += sizeOf(next);
        for (int i = 0; i < next.arity(); i++) {
          add(next.rawArg(i));
        }
      }
      walking = false;
    }
  }

  private static long sizeOf(Struct struct) {
    if (!(struct instanceof WideStruct)) {
      return struct instanceof Cons ? OBJECT_BYTES : OBJECT_BYTES + 2 * REFERENCE_BYTES;
    }
    long beyond = (long) struct.arity() - WideStruct.WIDE_FIELDS;
    return 2 * OBJECT_BYTES + (beyond > 0 ? ARRAY_BYTES + REFERENCE_BYTES * beyond : 0);
  }

  private long sizeOfLeaf(Term leaf) {
    if (leaf instanceof Atom atom) {
      boolean counted = atom.mark == mark;
      atom.mark = mark;
      return counted ? 0 : ATOM_BYTES + once(atom, atom.name().length());
    } else if (leaf instanceof Str string) {
      return 2 * OBJECT_BYTES + once(string, string.value().length());
    } else if (leaf instanceof BigInt integer) {
      return 3 * OBJECT_BYTES + once(integer, integer.value().bitLength() / Byte.SIZE);
    }
    return leaf instanceof Int integer && integer.isShared() ? 0 : OBJECT_BYTES;
  }

  private long once(Term leaf, long size) {
    return size <= SMALL_BYTES || isNew(leaf) ? size : 0;
  }
}

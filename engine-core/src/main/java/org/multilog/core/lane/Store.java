package org.multilog.core.lane;

import java.math.BigInteger;
import java.util.Arrays;
import org.multilog.core.term.Atom;
import org.multilog.core.term.BigInt;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Real;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** A growing run of words that ground terms are written to, as {@link Cells} describes. */
public abstract sealed class Store permits Heap, Constants {
  private static final int MOST_WORDS = 1 << 30;

  final Numbering<Atom> atoms;
  final Numbering<Functor> functors;
  int[] words = new int[256];
  int top;

  /** The cell that refers to word 0. */
  private final int origin;

  Store(int origin, Numbering<Atom> atoms, Numbering<Functor> functors) {
    this.origin = origin;
    this.atoms = atoms;
    this.functors = functors;
  }

  /** The header of the structures with a functor. */
  public final int header(Functor functor) {
    return Cells.header(Cells.STRUCTURE, functors.numberOf(functor));
  }

  /** How many functors have been given a number. */
  public final int functorCount() {
    return functors.size();
  }

  /** The functor of a structure's header. */
  public final Functor functor(int header) {
    return functors.get(Cells.detail(header));
  }

  /** The number of words that follow a header. */
  public final int size(int header) {
    return Cells.kind(header) == Cells.STRUCTURE ? functor(header).arity() : Cells.detail(header);
  }

  /** Writes a ground term, and gives its cell. */
  public int put(Term term) {
    if (!(term instanceof Struct first)) {
      return putAtomic(term);
    }
    int root = origin + top;
    Struct struct = first;
    // The last argument is followed in a loop, so that a list may have any length.
    while (true) {
      int at = reserve(1 + struct.arity());
      written(struct, origin + at);
      words[at] = header(struct.functor());
      int last = struct.arity() - 1;
      for (int i = 0; i <= last; i++) {
        int cell = i == last && isNew(struct.arg(i)) ? origin + top : put(struct.arg(i));
        words[at + 1 + i] = cell;
      }
      if (last < 0 || words[at + 1 + last] != origin + top) {
        return root;
      }
      struct = (Struct) struct.arg(last);
    }
  }

  /** Whether a term is a structure that has yet to be written. */
  boolean isNew(Term term) {
    return term instanceof Struct;
  }

  /** Notes where a structure went. */
  void written(Struct struct, int cell) {}

  private int putAtomic(Term term) {
    if (term instanceof Int integer) {
      return putInteger(integer.value());
    } else if (term instanceof Atom atom) {
      return Cells.FIRST_ATOM + atoms.numberOf(atom);
    } else if (term instanceof Real real) {
      return box(Cells.FLOAT, Double.doubleToLongBits(real.value()));
    } else if (term instanceof BigInt big) {
      return putBig(big.value());
    }
    String text = ((Str) term).value();
    int at = open(Cells.STRING, text.length());
    for (int i = 0; i < text.length(); i++) {
      words[at + 1 + i] = text.charAt(i);
    }
    return origin + at;
  }

  private int putBig(BigInteger value) {
    byte[] bytes = value.toByteArray();
    int at = open(Cells.BIG, bytes.length);
    for (int i = 0; i < bytes.length; i++) {
      words[at + 1 + i] = bytes[i];
    }
    return origin + at;
  }

  /** The cell of an integer, boxed only if it is not small. */
  public final int putInteger(long value) {
    return Cells.isSmall(value) ? (int) value : box(Cells.LONG, value);
  }

  /** Boxes 64 bits as a {@link Cells#LONG} or a {@link Cells#FLOAT}. */
  public final int box(int kind, long bits) {
    int at = open(kind, 2);
    words[at + 1] = (int) bits;
    words[at + 2] = (int) (bits >> Integer.SIZE);
    return origin + at;
  }

  private int open(int kind, int size) {
    int at = reserve(1 + size);
    words[at] = Cells.header(kind, size);
    return at;
  }

  final int reserve(int count) {
    int at = top;
    if (count > words.length - at) {
      if (count > MOST_WORDS - at) {
        throw new OutOfMemoryError("the term heap of the lanes is full");
      }
      words = Arrays.copyOf(words, (int) Math.min(MOST_WORDS, 2L * (at + count)));
    }
    top = at + count;
    return at;
  }

  /** The number of words in use. */
  public final int top() {
    return top;
  }
}

package org.multilog.core.lane;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.multilog.core.term.Atom;
import org.multilog.core.term.BigInt;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Rational;
import org.multilog.core.term.Real;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;

/** A growing run of words that ground terms are written to, as {@link Cells} describes. */
public abstract sealed class Store permits Heap, Constants {
  private static final int MOST_WORDS = 1 << 30;

  final Numbering<Atom> atoms;
  final Numbering<Functor> functors;
  int[] words = new int[256];
  int top;

  /** How often room has been made. */
  long writes;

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

  /** How many atoms have been given a number. */
  public final int atomCount() {
    return atoms.size();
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
    return write(term);
  }

  /** The same for a term or a part of one. */
  int write(Term term) {
    // The last arguments are followed in a loop, so that a list may have any length.
    List<Struct> spine = new ArrayList<>(0);
    Term last = term;
    while (last instanceof Struct struct && struct.arity() > 0 && isNew(struct)) {
      spine.add(struct);
      last = struct.arg(struct.arity() - 1);
    }
    if (spine.isEmpty()) {
      return term instanceof Struct empty
          ? putStructure(empty, new int[] {header(empty.functor())})
          : putAtomic(term);
    }
    int cell = write(last);
    for (int i = spine.size() - 1; i >= 0; i--) {
      Watch.step(writes);
      Struct struct = spine.get(i);
      int[] contents = new int[1 + struct.arity()];
      contents[0] = header(struct.functor());
      for (int word = 1; word < struct.arity(); word++) {
        contents[word] = write(struct.arg(word - 1));
      }
      contents[struct.arity()] = cell;
      cell = putStructure(struct, contents);
    }
    return cell;
  }

  /** Whether a structure has yet to be written. */
  boolean isNew(Struct struct) {
    return true;
  }

  /** Writes the header and the arguments of a structure, and gives its cell. */
  int putStructure(Struct struct, int[] contents) {
    int at = reserve(contents.length);
    System.arraycopy(contents, 0, words, at, contents.length);
    return origin + at;
  }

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
    String text = term instanceof Rational ? term.toString() : ((Str) term).value();
    int at = open(term instanceof Rational ? Cells.RATIONAL : Cells.STRING, text.length());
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
    // The last word is never used, so that it reads as 0.
    if (count >= words.length - at) {
      if (count >= MOST_WORDS - at) {
        throw new OutOfMemoryError("the term heap of the lanes is full");
      }
      words = Arrays.copyOf(words, (int) Math.min(MOST_WORDS, 2L * (at + count)));
    }
    top = at + count;
    writes++;
    return at;
  }

  /** The number of words in use. */
  public final int top() {
    return top;
  }
}

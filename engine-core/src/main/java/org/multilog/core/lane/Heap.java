package org.multilog.core.lane;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.Real;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.StandardOrder;

/**
 * The flat term heap of one worker. Terms never change, so a lane shares those of its ancestors,
 * and the heap shrinks like a stack when the search backtracks.
 */
public final class Heap extends Store {
  /** The {@link #length} of what is no list, and of a list that is too long to be measured. */
  public static final int NO_LIST = -1;

  public static final int TOO_LONG = -2;

  /** A cell that is nonsense may lead round in a circle. */
  public static final int MOST_MEASURED = 1 << 10;

  /** The bits of a reference that give its position, on a heap or among the constants. */
  private static final int POSITION = Cells.FIRST_CONSTANT - 1;

  private static final int MOST_MIRRORED = 1 << 14;

  /**
   * A walk that gets this far may be in a term that shares its parts, and starts to look for that.
   */
  private static final int LONG_WALK = 1 << 12;

  private final Constants constants;

  /**
   * The structures that the present walk has passed, and once they are many, what became of each.
   */
  private int walked;

  private @Nullable Map<Term, Integer> written;
  private @Nullable Map<Integer, Term> read;
  private int mirrorAt;
  private long mirroredWrites = -1;
  private int mirroredConstants;

  public Heap(Constants constants) {
    super(Integer.MIN_VALUE, constants.atoms, constants.functors);
    this.constants = constants;
  }

  public Constants constants() {
    return constants;
  }

  /** The words as they are now. Writing a term may replace the array. */
  public int[] words() {
    return words;
  }

  /** Makes room for a term that the caller writes, and gives the position of its header. */
  public int allocate(int count) {
    return reserve(count);
  }

  @Override
  public int put(Term term) {
    walked = 0;
    try {
      return write(term);
    } finally {
      written = null;
    }
  }

  @Override
  int write(Term term) {
    Integer cell = written == null ? null : written.get(term);
    return cell != null ? cell : super.write(term);
  }

  @Override
  boolean isNew(Struct struct) {
    return written == null || !written.containsKey(struct);
  }

  @Override
  int putStructure(Struct struct, int[] contents) {
    int cell = super.putStructure(struct, contents);
    if (++walked > LONG_WALK) {
      written = written != null ? written : new IdentityHashMap<>();
      written.put(struct, cell);
    }
    return cell;
  }

  /** The cell that refers to a position. */
  public static int cellAt(int position) {
    return Integer.MIN_VALUE + position;
  }

  /** Drops every term from a position on. */
  public void truncate(int position) {
    top = position;
  }

  /**
   * The position of a copy of the constants among its words, so that one loop can read both, or -1
   * if they are too many. The copy lies above all terms, and lasts until one is written over it.
   */
  int mirror(int[] shared) {
    if (shared.length > MOST_MIRRORED) {
      return -1;
    }
    if (mirroredWrites != writes || mirroredConstants != constants.publications()) {
      mirroredConstants = constants.publications();
      int[] latest = constants.words();
      mirrorAt = reserve(latest.length);
      top = mirrorAt;
      System.arraycopy(latest, 0, words, mirrorAt, latest.length);
      mirroredWrites = writes;
    }
    return mirrorAt;
  }

  /** A heap for another worker, in which the cells below a position mean the same. */
  public Heap copy(int position) {
    Heap copy = new Heap(constants);
    copy.reserve(position);
    System.arraycopy(words, 0, copy.words, 0, position);
    return copy;
  }

  /** A word of the term that a cell refers to, or 0 if there is no such word. */
  public int fetch(int cell, int word) {
    return fetch(words, constants.words(), cell, word);
  }

  static int fetch(int[] own, int[] shared, int cell, int word) {
    if (!Cells.isReference(cell)) {
      return 0;
    }
    int[] from = cell < 0 ? own : shared;
    int at = cell - (cell < 0 ? Integer.MIN_VALUE : Cells.FIRST_CONSTANT) + word;
    return at < from.length ? from[at] : 0;
  }

  /** As {@link #fetch}, for a word that is known to be there. It is small enough to be inlined. */
  private int word(int[] shared, int cell, int word) {
    return (cell < 0 ? words : shared)[(cell & POSITION) + word];
  }

  /** Whether two cells, which must both be real ones, are the same term. */
  public boolean same(int left, int right) {
    walked = 0;
    return left == right || same(constants.words(), left, right);
  }

  private boolean same(int[] shared, int left, int right) {
    if (++walked > LONG_WALK && isStructure(left) && isStructure(right)) {
      return orderAsTerms(left, right) == 0;
    }
    int x = left;
    int y = right;
    while (x != y) {
      int header = Cells.isReference(x) ? word(shared, x, 0) : 0;
      if (header == 0 || !Cells.isReference(y) || header != word(shared, y, 0)) {
        return false;
      }
      boolean structure = Cells.kind(header) == Cells.STRUCTURE;
      int size = size(header);
      for (int i = 1; i < size; i++) {
        int a = word(shared, x, i);
        int b = word(shared, y, i);
        if (a != b && !(structure && same(shared, a, b))) {
          return false;
        }
      }
      x = word(shared, x, size);
      y = word(shared, y, size);
      if (!structure || size == 0) {
        return x == y;
      }
    }
    return true;
  }

  /** The sign of the standard order of two cells, which must both be real ones. */
  public int order(int left, int right) {
    walked = 0;
    return Cells.isSmall(left) && Cells.isSmall(right)
        ? Integer.compare(left, right)
        : order(constants.words(), left, right);
  }

  private int order(int[] shared, int left, int right) {
    if (++walked > LONG_WALK && isStructure(left) && isStructure(right)) {
      return orderAsTerms(left, right);
    }
    int x = left;
    int y = right;
    while (x != y && !(Cells.isSmall(x) && Cells.isSmall(y))) {
      int header = Cells.isReference(x) && Cells.isReference(y) ? word(shared, x, 0) : 0;
      if (Cells.kind(header) != Cells.STRUCTURE || header != word(shared, y, 0)) {
        return Integer.signum(StandardOrder.compare(root(x), root(y)));
      }
      int arity = size(header);
      for (int i = 1; i < arity; i++) {
        int order = order(shared, word(shared, x, i), word(shared, y, i));
        if (order != 0) {
          return order;
        }
      }
      if (arity == 0) {
        return 0;
      }
      x = word(shared, x, arity);
      y = word(shared, y, arity);
    }
    return Integer.compare(x, y);
  }

  private boolean isStructure(int cell) {
    return Cells.kind(fetch(cell, 0)) == Cells.STRUCTURE;
  }

  /** The order of terms takes each shared part once. */
  private int orderAsTerms(int left, int right) {
    int order = left == right ? 0 : Integer.signum(StandardOrder.compare(get(left), get(right)));
    walked = LONG_WALK;
    return order;
  }

  /** A term that stands where that of a cell does, among those of other functors. */
  private Term root(int cell) {
    int header = fetch(cell, 0);
    if (Cells.kind(header) != Cells.STRUCTURE) {
      return header == 0 ? immediate(cell) : unbox(cell, header);
    }
    Term[] args = new Term[size(header)];
    Arrays.fill(args, Atom.NIL);
    return Struct.of(functor(header), args);
  }

  /**
   * The number of cells with a header, each the second argument of the last, that lead to an end.
   */
  public int length(int cell, int header, int end) {
    int[] shared = constants.words();
    int rest = cell;
    for (int length = 0; length <= MOST_MEASURED; length++) {
      if (fetch(words, shared, rest, 0) != header) {
        return rest == end ? length : NO_LIST;
      }
      rest = fetch(words, shared, rest, 2);
    }
    return TOO_LONG;
  }

  /** 1 if a cell is in a list, 0 if not, and else what {@link #length} is. Both must be real. */
  public int find(int cell, int list, int header, int end) {
    int rest = list;
    for (int length = 0; length <= MOST_MEASURED; length++, rest = tail(rest)) {
      if (!isCons(rest, header)) {
        return rest == end ? 0 : NO_LIST;
      }
      if (head(rest) == cell || (Cells.isReference(cell) && same(cell, head(rest)))) {
        return 1;
      }
    }
    return TOO_LONG;
  }

  /** Writes the list of the first so many of some cells, and gives its cell. */
  public int putList(int[] cells, int size, int header, int end) {
    int list = end;
    for (int i = size - 1; i >= 0; i--) {
      list = putCons(header, cells[i], list);
    }
    return list;
  }

  /** Writes a list cell. */
  public int putCons(int header, int head, int tail) {
    int at = reserve(3);
    words[at] = header;
    words[at + 1] = head;
    words[at + 2] = tail;
    return cellAt(at);
  }

  /** Whether a real cell refers to a list cell, given the header of those. */
  public boolean isCons(int cell, int header) {
    return Cells.isReference(cell) && word(constants.words(), cell, 0) == header;
  }

  public int head(int list) {
    return word(constants.words(), list, 1);
  }

  public int tail(int list) {
    return word(constants.words(), list, 2);
  }

  /** The term of a cell. A large one may share parts as the heap does. */
  public Term get(int cell) {
    if (!Cells.isReference(cell)) {
      return immediate(cell);
    }
    walked = 0;
    try {
      return read(cell);
    } finally {
      read = null;
    }
  }

  /** Last arguments are read in a loop, so that a list takes no stack. */
  private Term read(int cell) {
    Term root = finished(cell);
    if (root != null) {
      return root;
    }
    int next = cell;
    Struct struct = Struct.unfilled(functor(fetch(next, 0)));
    root = struct;
    while (struct.arity() > 0) {
      if (++walked > LONG_WALK && struct == root) {
        Watch.step(walked);
        read = read != null ? read : new HashMap<>();
        read.put(next, root);
      }
      int last = struct.arity() - 1;
      for (int i = 0; i < last; i++) {
        struct.fill(i, read(fetch(next, i + 1)));
      }
      next = fetch(next, last + 1);
      Term end = finished(next);
      if (end != null) {
        struct.fill(last, end);
        break;
      }
      Struct inner = Struct.unfilled(functor(fetch(next, 0)));
      struct.fill(last, inner);
      struct = inner;
    }
    return root;
  }

  /** The term of a cell, unless it is a structure that has yet to be read. */
  private @Nullable Term finished(int cell) {
    int header = fetch(cell, 0);
    if (Cells.kind(header) == Cells.STRUCTURE) {
      return read == null ? null : read.get(cell);
    }
    return header == 0 ? immediate(cell) : unbox(cell, header);
  }

  private Term immediate(int cell) {
    return cell >= Cells.FIRST_ATOM ? atoms.get(cell - Cells.FIRST_ATOM) : Int.of(cell);
  }

  private Term unbox(int cell, int header) {
    int kind = Cells.kind(header);
    if (kind == Cells.LONG || kind == Cells.FLOAT) {
      long bits = Cells.join(fetch(cell, 1), fetch(cell, 2));
      return kind == Cells.LONG ? Int.of(bits) : new Real(Double.longBitsToDouble(bits));
    }
    byte[] bytes = new byte[Cells.detail(header)];
    char[] text = new char[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      text[i] = (char) fetch(cell, 1 + i);
      bytes[i] = (byte) text[i];
    }
    if (kind == Cells.RATIONAL) {
      String[] parts = new String(text).split("r", 2);
      return Num.of(new BigInteger(parts[0]), new BigInteger(parts[1]));
    }
    return kind == Cells.BIG ? Num.of(new BigInteger(bytes)) : new Str(new String(text));
  }
}

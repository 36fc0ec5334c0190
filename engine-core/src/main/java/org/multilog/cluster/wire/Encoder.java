package org.multilog.cluster.wire;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Atom;
import org.multilog.core.term.BigInt;
import org.multilog.core.term.Int;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Rational;
import org.multilog.core.term.Real;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** Writes one message in the {@link WireFormat}. Its terms share their variables. */
public final class Encoder {
  private static final long MOST_SMALL = 1L << 60;

  private final Map<Object, Integer> atoms = new HashMap<>(Map.of(Atom.NIL, 0));
  private final Map<Object, Integer> functors = new HashMap<>();
  private final Deque<Term> pending = new ArrayDeque<>();
  private IdentityHashMap<Term, Integer> seen = new IdentityHashMap<>();
  private byte[] bytes = new byte[64];
  private int size;

  /** Says that a term holds something that means nothing elsewhere, such as a stream. */
  public static final class Immovable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Immovable(Term term) {
      super(term + " cannot leave this machine");
    }
  }

  public Encoder() {
    number(WireFormat.VERSION);
  }

  public Encoder number(long value) {
    room(10);
    long rest = value;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
    return this;
  }

  public Encoder flag(boolean value) {
    return number(value ? 1 : 0);
  }

  /** Writes by UTF-16 units, since a Prolog text need not be well-formed Unicode. */
  public Encoder text(String value) {
    number(value.length());
    for (int i = 0; i < value.length(); i++) {
      number(value.charAt(i));
    }
    return this;
  }

  public Encoder bytes(byte[] value) {
    number(value.length);
    room(value.length);
    System.arraycopy(value, 0, bytes, size, value.length);
    size += value.length;
    return this;
  }

  public Encoder origin(@Nullable Origin origin) {
    flag(origin != null);
    return origin == null
        ? this
        : term(Atom.of(origin.file())).number(origin.line()).number(origin.column());
  }

  public <T> Encoder list(List<T> elements, Consumer<T> writer) {
    number(elements.size());
    elements.forEach(writer);
    return this;
  }

  /** Writes terms that share nothing with any others, so that neither side remembers them. */
  public Encoder tuple(Term... values) {
    list(Arrays.asList(values), this::term);
    if (!seen.isEmpty()) {
      seen = new IdentityHashMap<>();
    }
    return this;
  }

  public Encoder term(Term root) {
    for (Term next = root; next != null; next = pending.poll()) {
      Term term = next.deref();
      if (term instanceof Struct || term instanceof Var) {
        shareable(term);
      } else if (term instanceof Atom atom) {
        atom(atom);
      } else {
        constant(term);
      }
    }
    return this;
  }

  public int size() {
    return size;
  }

  public byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  private void shareable(Term term) {
    Integer known = seen.putIfAbsent(term, seen.size());
    if (known != null) {
      node(WireFormat.OTHER, WireFormat.SEEN).number(known);
    } else if (term instanceof Struct struct) {
      if (isNew(functors, struct.functor(), WireFormat.KNOWN_FUNCTOR)) {
        node(WireFormat.OTHER, WireFormat.NEW_FUNCTOR).number(struct.arity());
        atom(struct.functor().name());
      }
      for (int i = struct.arity() - 1; i >= 0; i--) {
        pending.push(struct.arg(i));
      }
    } else {
      node(WireFormat.OTHER, WireFormat.NEW_VARIABLE);
    }
  }

  private void atom(Atom atom) {
    if (isNew(atoms, atom, WireFormat.KNOWN_ATOM)) {
      node(WireFormat.OTHER, WireFormat.NEW_ATOM).text(atom.name());
    }
  }

  private void constant(Term term) {
    if (term instanceof Int small && small.value() < MOST_SMALL && small.value() > -MOST_SMALL) {
      node(WireFormat.SMALL_INTEGER, (small.value() << 1) ^ (small.value() >> 63));
    } else if (term instanceof Int integer) {
      node(WireFormat.OTHER, WireFormat.INTEGER)
          .bytes(BigInteger.valueOf(integer.value()).toByteArray());
    } else if (term instanceof BigInt integer) {
      node(WireFormat.OTHER, WireFormat.INTEGER).bytes(integer.value().toByteArray());
    } else if (term instanceof Rational fraction) {
      node(WireFormat.OTHER, WireFormat.RATIONAL)
          .bytes(fraction.numerator().toByteArray())
          .bytes(fraction.denominator().toByteArray());
    } else if (term instanceof Real real) {
      node(WireFormat.OTHER, WireFormat.FLOAT)
          .number(Long.reverseBytes(Double.doubleToRawLongBits(real.value())));
    } else if (term instanceof Str string) {
      node(WireFormat.OTHER, WireFormat.STRING).text(string.value());
    } else {
      throw new Immovable(term);
    }
  }

  /** Writes the number of a name that has one, and otherwise gives it the next. */
  private boolean isNew(Map<Object, Integer> names, Object name, int kind) {
    Integer known = names.putIfAbsent(name, names.size());
    if (known != null) {
      node(kind, known);
    }
    return known == null;
  }

  private Encoder node(int kind, long value) {
    return number(value << WireFormat.KIND_BITS | kind);
  }

  private void room(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * bytes.length));
    }
  }
}

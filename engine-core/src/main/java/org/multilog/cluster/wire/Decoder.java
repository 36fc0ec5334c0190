package org.multilog.cluster.wire;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.BackendFailure;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Real;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** Reads a message with the calls that wrote it, in their order. */
public final class Decoder {
  private final byte[] bytes;
  private final List<Atom> atoms = new ArrayList<>(List.of(Atom.NIL));
  private final List<Functor> functors = new ArrayList<>();
  private final List<Term> seen = new ArrayList<>();
  private final Deque<Place> pending = new ArrayDeque<>();
  private int position;

  private record Place(Struct parent, int index) {}

  public Decoder(byte[] bytes) {
    this.bytes = bytes;
    long version = number();
    if (version != WireFormat.VERSION) {
      throw new BackendFailure(
          "a message has version %d and not %d: the driver and the executors need the same MultiLog"
              .formatted(version, WireFormat.VERSION));
    }
  }

  public boolean hasMore() {
    return position < bytes.length;
  }

  public long number() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[position++];
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  public int index() {
    return (int) number();
  }

  public boolean flag() {
    return number() != 0;
  }

  public String text() {
    char[] units = new char[index()];
    for (int i = 0; i < units.length; i++) {
      units[i] = (char) number();
    }
    return new String(units);
  }

  public byte[] bytes() {
    int length = index();
    position += length;
    return Arrays.copyOfRange(bytes, position - length, position);
  }

  public @Nullable Origin origin() {
    return flag() ? new Origin(((Atom) term()).name(), index(), index()) : null;
  }

  public <T> List<T> list(Supplier<T> reader) {
    int size = index();
    List<T> elements = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      elements.add(reader.get());
    }
    return elements;
  }

  public Term[] tuple() {
    Term[] values = list(this::term).toArray(new Term[0]);
    seen.clear();
    return values;
  }

  public Term term() {
    Term root = node();
    for (Place place = pending.poll(); place != null; place = pending.poll()) {
      place.parent.fill(place.index, node());
    }
    return root;
  }

  private Term node() {
    long node = number();
    long value = node >>> WireFormat.KIND_BITS;
    return switch ((int) node & ((1 << WireFormat.KIND_BITS) - 1)) {
      case WireFormat.SMALL_INTEGER -> Int.of((value >>> 1) ^ -(value & 1));
      case WireFormat.KNOWN_ATOM -> atoms.get((int) value);
      case WireFormat.KNOWN_FUNCTOR -> open(functors.get((int) value));
      default -> other((int) value);
    };
  }

  private Term other(int kind) {
    return switch (kind) {
      case WireFormat.NEW_VARIABLE -> added(seen, new Var());
      case WireFormat.NEW_ATOM -> added(atoms, Atom.of(text()));
      case WireFormat.NEW_FUNCTOR -> {
        int arity = index();
        yield open(added(functors, Functor.of((Atom) node(), arity)));
      }
      case WireFormat.INTEGER -> Num.of(new BigInteger(bytes()));
      case WireFormat.RATIONAL -> Num.of(new BigInteger(bytes()), new BigInteger(bytes()));
      case WireFormat.FLOAT -> new Real(Double.longBitsToDouble(Long.reverseBytes(number())));
      case WireFormat.STRING -> new Str(text());
      default -> seen.get(index());
    };
  }

  /** A structure whose arguments come next. */
  private Term open(Functor functor) {
    Struct struct = Struct.unfilled(functor);
    for (int i = functor.arity() - 1; i >= 0; i--) {
      pending.push(new Place(struct, i));
    }
    return added(seen, struct);
  }

  private static <T> T added(List<T> table, T entry) {
    table.add(entry);
    return entry;
  }
}

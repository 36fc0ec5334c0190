package org.multilog.core.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;

/** The subterms at which a term runs into itself, each with the name that is written for it. */
final class CycleNames {
  /** In place of the size of a subterm that the search has entered and not yet left. */
  private static final long OPEN = -1;

  private record Exit(Struct struct) {}

  private final Map<Struct, String> names = new HashMap<>();
  private final List<Struct> entries = new ArrayList<>();

  /**
   * Searches depth first: a subterm that is met while it is still open closes a cycle.
   *
   * @return a lower bound on the characters in the term's text, in which each shared subterm is
   *     spelled out again; at most {@link Integer#MAX_VALUE}
   */
  long find(Term term) {
    Map<Struct, Long> sizes = new HashMap<>();
    long largest = 1;
    Deque<Object> pending = new ArrayDeque<>();
    pending.push(term.deref());
    for (long steps = 0; !pending.isEmpty(); steps++) {
      Watch.step(steps);
      Object next = pending.pop();
      if (next instanceof Exit exit) {
        long size = size(exit.struct(), sizes);
        sizes.put(exit.struct(), size);
        largest = Math.max(largest, size);
      } else if (next instanceof Struct struct) {
        Long known = sizes.putIfAbsent(struct, OPEN);
        if (known == null) {
          pending.push(new Exit(struct));
          for (int i = struct.arity() - 1; i >= 0; i--) {
            pending.push(struct.arg(i));
          }
        } else if (known == OPEN && !names.containsKey(struct)) {
          entries.add(struct);
          names.put(struct, "S_" + entries.size());
        }
      }
    }
    return largest;
  }

  private long size(Struct struct, Map<Struct, Long> sizes) {
    long size = 1;
    for (Term arg : struct.args()) {
      boolean spelledOut = arg.deref() instanceof Struct inner && nameOf(inner) == null;
      size += spelledOut ? sizes.getOrDefault((Struct) arg.deref(), 1L) : 1;
    }
    return Math.min(size, Integer.MAX_VALUE);
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  @Nullable String nameOf(Struct struct) {
    return entries.isEmpty() ? null : names.get(struct);
  }

  /** {@code @(Term, [S_1 = Value, ...])}, where each value is an unnamed twin of its subterm. */
  Term withDefinitions(Term term) {
    Term definitions = Atom.NIL;
    for (int i = entries.size() - 1; i >= 0; i--) {
      Struct entry = entries.get(i);
      Term twin = Struct.of(entry.functor(), entry.args());
      definitions = Struct.cons(Struct.of(Functor.EQUALS, entry, twin), definitions);
    }
    return Struct.of("@", term, definitions);
  }
}

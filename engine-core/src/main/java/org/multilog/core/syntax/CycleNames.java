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

/** The subterms at which a term runs into itself, each with the name that is written for it. */
final class CycleNames {
  private record Exit(Struct struct) {}

  private final Map<Struct, String> names = new HashMap<>();
  private final List<Struct> entries = new ArrayList<>();

  /** Searches depth first: a subterm that is met while it is still open closes a cycle. */
  void find(Term term) {
    Map<Struct, Boolean> isOpen = new HashMap<>();
    Deque<Object> pending = new ArrayDeque<>();
    pending.push(term.deref());
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof Exit exit) {
        isOpen.put(exit.struct(), false);
      } else if (next instanceof Struct struct) {
        Boolean open = isOpen.putIfAbsent(struct, true);
        if (open == null) {
          pending.push(new Exit(struct));
          for (int i = struct.arity() - 1; i >= 0; i--) {
            pending.push(struct.arg(i));
          }
        } else if (open && !names.containsKey(struct)) {
          entries.add(struct);
          names.put(struct, "S_" + entries.size());
        }
      }
    }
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
      Term twin = new Struct(entry.functor(), entry.args());
      definitions = Struct.cons(new Struct(Functor.EQUALS, entry, twin), definitions);
    }
    return Struct.of("@", term, definitions);
  }
}

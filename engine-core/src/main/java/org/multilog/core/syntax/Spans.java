package org.multilog.core.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** Builds the term of {@code subterm_positions} beside the term that a parser builds. */
final class Spans {
  /** The token that opened a construct, or is its operator. */
  private record Mark(long from, long to) {}

  private final Deque<Mark> open = new ArrayDeque<>();
  private final List<Struct> finished = new ArrayList<>();

  /** The positions of the whole term. */
  Term result() {
    return finished.get(0);
  }

  void leaf(long from, long to, boolean quotedText) {
    finished.add(Struct.of(quotedText ? "string_position" : "-", Int.of(from), Int.of(to)));
  }

  void open(long from, long to) {
    open.push(new Mark(from, to));
  }

  /** Ends a compound term or an operation, which has taken the last so many subterms. */
  void compound(int arity, long end) {
    Mark name = open.pop();
    Term first = finished.get(finished.size() - arity).arg(0);
    Term from = Int.of(Math.min(name.from, ((Int) first).value()));
    Term args = take(arity);
    finished.add(
        Struct.of("term_position", from, Int.of(end), Int.of(name.from), Int.of(name.to), args));
  }

  void list(int length, boolean hasTail, long end) {
    Term tail = hasTail ? finished.remove(finished.size() - 1) : Atom.of("none");
    Term elements = take(length);
    finished.add(Struct.of("list_position", Int.of(open.pop().from), Int.of(end), elements, tail));
  }

  /** Ends round or curly brackets. */
  void brackets(String name, long end) {
    Term inner = finished.remove(finished.size() - 1);
    finished.add(Struct.of(name, Int.of(open.pop().from), Int.of(end), inner));
  }

  private Term take(int count) {
    List<Struct> taken = finished.subList(finished.size() - count, finished.size());
    Term list = Lists.of(taken);
    taken.clear();
    return list;
  }
}

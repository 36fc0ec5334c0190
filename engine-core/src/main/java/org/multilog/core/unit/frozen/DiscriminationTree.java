package org.multilog.core.unit.frozen;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;

/**
 * Units with variables, indexed to find one of which another is an instance. A path spells a unit
 * from left to right, with one symbol for any variable and one for each ground part.
 */
final class DiscriminationTree {
  /** A term that shares its parts can be far longer to spell than it is large. */
  private static final int LONGEST_PATH = 4096;

  private static final int BYTES_PER_NODE = 160;
  private static final Object VARIABLE = new Object();

  private static final class Node {
    final Map<Object, Node> children = new HashMap<>(2);
    final List<Unit> units = new ArrayList<>(0);
  }

  /** The frozen terms that are still to be spelt. An empty cell is null. */
  private record Rest(@Nullable Term first, @Nullable Rest others) {
    static @Nullable Rest of(@Nullable Term[] terms, @Nullable Rest after) {
      Rest rest = after;
      for (int i = terms.length - 1; i >= 0; i--) {
        rest = new Rest(terms[i], rest);
      }
      return rest;
    }
  }

  private record Place(Node node, @Nullable Rest rest) {}

  private final Node root = new Node();
  private long nodes;

  long bytes() {
    return nodes * BYTES_PER_NODE;
  }

  void add(Unit unit) {
    Node node = root;
    Rest rest = Rest.of(unit.cells, null);
    for (int length = 0; rest != null && length < LONGEST_PATH; length++) {
      Term term = rest.first;
      Object symbol = term == null || term instanceof Slot ? VARIABLE : term;
      rest = rest.others;
      if (term instanceof Template template) {
        symbol = template.functor;
        rest = Rest.of(template.args, rest);
      }
      nodes += node.children.containsKey(symbol) ? 0 : 1;
      node = node.children.computeIfAbsent(symbol, absent -> new Node());
    }
    node.units.add(unit);
  }

  /** Whether a unit is an instance of one of these. */
  boolean subsumes(Unit unit) {
    Deque<Place> pending = new ArrayDeque<>();
    pending.push(new Place(root, Rest.of(unit.cells, null)));
    while (!pending.isEmpty()) {
      Place place = pending.pop();
      for (Unit general : place.node.units) {
        // The path does not say which variables are the same.
        Functor row = Functor.of("row", unit.cells.length);
        if (Terms.subsumes(general.toTerm(row), unit.toTerm(row))) {
          return true;
        }
      }
      if (place.rest != null) {
        descend(place.node, place.rest, pending);
      }
    }
    return false;
  }

  private static void descend(Node node, Rest rest, Deque<Place> pending) {
    Term term = rest.first;
    Node any = node.children.get(VARIABLE);
    if (any != null) {
      pending.push(new Place(any, rest.others));
    }
    Node same = term == null ? null : node.children.get(term);
    if (same != null) {
      pending.push(new Place(same, rest.others));
    }
    if (term instanceof Template template && node.children.containsKey(template.functor)) {
      pending.push(enter(node, template.functor, template.args, rest));
    } else if (term instanceof Struct struct && node.children.containsKey(struct.functor())) {
      pending.push(enter(node, struct.functor(), struct.args(), rest));
    }
  }

  private static Place enter(Node node, Functor functor, Term[] args, Rest rest) {
    return new Place(
        Objects.requireNonNull(node.children.get(functor)), Rest.of(args, rest.others));
  }
}

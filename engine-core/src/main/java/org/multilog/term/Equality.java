package org.multilog.term;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Compares nested terms with a stack on the heap. */
final class Equality {
  private final Deque<Term> pairs = new ArrayDeque<>();

  private Equality() {}

  static boolean holds(Term left, Term right) {
    Equality equality = new Equality();
    boolean equal = equality.step(left, right);
    while (equal && !equality.pairs.isEmpty()) {
      equal = equality.step(equality.pairs.pop(), equality.pairs.pop());
    }
    return equal;
  }

  private boolean step(Term left, Term right) {
    if (left.hashCode() != right.hashCode()) {
      return false;
    }
    if (left instanceof CompoundTerm one && right instanceof CompoundTerm other) {
      return one.name().equals(other.name()) && defer(one.arguments(), other.arguments());
    }
    if (left instanceof ListTerm && right instanceof ListTerm) {
      return defer(left.asList(), right.asList());
    }
    return left.equals(right);
  }

  private boolean defer(List<Term> left, List<Term> right) {
    if (left.size() != right.size()) {
      return false;
    }
    for (int i = 0; i < left.size(); i++) {
      pairs.push(right.get(i));
      pairs.push(left.get(i));
    }
    return true;
  }
}

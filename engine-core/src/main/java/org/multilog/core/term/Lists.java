package org.multilog.core.term;

import java.util.Arrays;
import java.util.List;

/** Builds and inspects Prolog lists. */
public final class Lists {
  /** The size of a list cell. */
  public static final long CELL_BYTES = 24;

  private Lists() {}

  /**
   * The list cells at the start of a term.
   *
   * @param end what follows them: {@code []} in a list, a variable in a partial list, and a list
   *     cell again if they form a cycle
   */
  public record Spine(int length, Term end) {}

  public static Term of(Term... elements) {
    return of(Arrays.asList(elements), Atom.NIL);
  }

  public static Term of(List<? extends Term> elements) {
    return of(elements, Atom.NIL);
  }

  public static Term of(List<? extends Term> elements, Term tail) {
    Term list = tail;
    for (int i = elements.size() - 1; i >= 0; i--) {
      Watch.step(i);
      list = Struct.cons(elements.get(i), list);
    }
    return list;
  }

  /** Whether a dereferenced term is a list cell. */
  public static boolean isCons(Term term) {
    return term instanceof Cons;
  }

  public static boolean isList(Term term) {
    return spine(term).end() == Atom.NIL;
  }

  /** Walks to the end of the list cells, noticing a cycle by Brent's method. */
  public static Spine spine(Term list) {
    Term rest = list.deref();
    Term checkpoint = rest;
    int length = 0;
    while (rest instanceof Cons cell) {
      rest = cell.second.deref();
      Watch.step(length++);
      if (rest == checkpoint) {
        break;
      }
      if ((length & (length - 1)) == 0) {
        checkpoint = rest;
      }
    }
    return new Spine(length, rest);
  }

  /** The first elements of a term that has at least that many list cells, dereferenced. */
  public static Term[] take(Term list, int count) {
    Term[] elements = new Term[count];
    Term rest = list.deref();
    for (int i = 0; i < count; i++) {
      Watch.step(i);
      Struct cell = (Struct) rest;
      elements[i] = cell.first.deref();
      rest = cell.second.deref();
    }
    return elements;
  }
}

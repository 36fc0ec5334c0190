package org.multilog.term;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A proper list, perhaps empty. A list with an open tail is a {@code '[|]'/2} compound instead. */
public final class ListTerm implements Term {
  private final Term[] elements;
  private final int hash;

  ListTerm(Term[] elements) {
    this.elements = elements;
    this.hash = Arrays.hashCode(elements);
  }

  ListTerm prepend(Term head) {
    Term[] longer = new Term[elements.length + 1];
    longer[0] = head;
    System.arraycopy(elements, 0, longer, 1, elements.length);
    return new ListTerm(longer);
  }

  @Override
  public List<Term> asList() {
    return Collections.unmodifiableList(Arrays.asList(elements));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ListTerm that && Equality.holds(this, that);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return ToEngine.of(this).toString();
  }
}

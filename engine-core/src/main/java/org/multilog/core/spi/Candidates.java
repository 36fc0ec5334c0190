package org.multilog.core.spi;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Term;

/** The solutions that unify one pattern with each of some candidates in turn. */
public final class Candidates implements Solutions {
  private final Term pattern;
  private final Iterator<? extends Term> candidates;

  private Candidates(Term pattern, Iterator<? extends Term> candidates) {
    this.pattern = pattern;
    this.candidates = candidates;
  }

  public static Solutions of(Term pattern, Iterator<? extends Term> candidates) {
    return new Candidates(pattern, candidates);
  }

  public static Solutions of(Term pattern, Iterable<? extends Term> candidates) {
    return of(pattern, candidates.iterator());
  }

  /** The one solution of {@code Pattern = Candidate}. */
  public static Solutions one(Term pattern, Term candidate) {
    return of(pattern, List.of(candidate));
  }

  public static Solutions none() {
    return of(Atom.NIL, Collections.<Term>emptyIterator());
  }

  @Override
  public boolean hasNext() {
    return candidates.hasNext();
  }

  @Override
  public boolean tryNext(Context context) {
    return context.unify(pattern, candidates.next());
  }
}

package org.multilog.core.term.walk;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * The subterms of a term, depth first and left to right. Each comes at least once; the inside of a
 * shared or cyclic structure may be skipped when it is met again.
 */
public final class Subterms {
  static final Functor ROOT = Functor.of("root", 1);

  private final ArgumentCursor cursor = new ArgumentCursor();
  private final RevisitDetector revisits = new RevisitDetector();
  private @Nullable Set<Struct> seen;

  public Subterms(Term root) {
    cursor.enter(Struct.of(ROOT, root));
  }

  public boolean hasNext() {
    return cursor.hasNext();
  }

  /** The next subterm, dereferenced. */
  public Term next() {
    Term term = cursor.next();
    if (term instanceof Struct struct && (!revisits.visit(struct) || remember(struct))) {
      cursor.enter(struct);
    }
    return term;
  }

  /** Whether the walk has met sharing or a cycle. A walk over a cyclic term always does. */
  boolean hasRevisited() {
    return revisits.detected();
  }

  private boolean remember(Struct struct) {
    if (seen == null) {
      seen = Collections.newSetFromMap(new IdentityHashMap<>());
    }
    return seen.add(struct);
  }
}

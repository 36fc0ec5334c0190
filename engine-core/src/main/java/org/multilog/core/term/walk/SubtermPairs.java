package org.multilog.core.term.walk;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** Walks two terms side by side, depth first. It ends on cyclic terms too. */
public final class SubtermPairs {
  private final ArgumentCursor lefts = new ArgumentCursor();
  private final ArgumentCursor rights = new ArgumentCursor();
  private final RevisitDetector revisits = new RevisitDetector();
  private @Nullable Set<List<Struct>> seen;
  private Term left;
  private Term right;

  /** Starts at the pair of the two roots. */
  public SubtermPairs(Term left, Term right) {
    this.left = left.deref();
    this.right = right.deref();
  }

  public Term left() {
    return left;
  }

  public Term right() {
    return right;
  }

  /** Whether the present pair agree but for their arguments, which then come next. */
  public boolean matchRoots() {
    if (left instanceof Struct first && right instanceof Struct second) {
      if (first.functor() != second.functor()) {
        return false;
      }
      descend();
      return true;
    }
    return left.equals(right);
  }

  /** Makes the arguments of the present pair, two structures of one arity, come next. */
  public void descend() {
    Struct first = (Struct) left;
    Struct second = (Struct) right;
    if (!revisits.visit(first) || remember(first, second)) {
      lefts.enter(first);
      rights.enter(second);
    }
  }

  /** Moves to the next pair, and says whether there was one. */
  public boolean advance() {
    if (!lefts.hasNext()) {
      return false;
    }
    left = lefts.next();
    right = rights.next();
    return true;
  }

  private boolean remember(Struct first, Struct second) {
    if (seen == null) {
      seen = new HashSet<>();
    }
    return seen.add(List.of(first, second));
  }
}

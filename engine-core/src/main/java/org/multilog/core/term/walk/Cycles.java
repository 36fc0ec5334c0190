package org.multilog.core.term.walk;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Watch;

/** Tells a cycle from mere sharing: only a cycle leads back to a structure that is still open. */
final class Cycles {
  private Cycles() {}

  private static final class Visit {
    final Struct struct;
    int position;
    boolean open = true;

    Visit(Struct struct) {
      this.struct = struct;
    }
  }

  static boolean isReachableFrom(Struct root) {
    IdentityHashMap<Struct, Visit> visits = new IdentityHashMap<>();
    Deque<Visit> path = new ArrayDeque<>();
    path.push(new Visit(root));
    visits.put(root, path.element());
    for (long steps = 0; !path.isEmpty(); steps++) {
      Watch.step(steps);
      Visit visit = path.element();
      if (visit.position == visit.struct.arity()) {
        path.pop().open = false;
      } else if (visit.struct.arg(visit.position++) instanceof Struct child) {
        Visit earlier = visits.get(child);
        if (earlier == null) {
          path.push(new Visit(child));
          visits.put(child, path.element());
        } else if (earlier.open) {
          return true;
        }
      }
    }
    return false;
  }
}

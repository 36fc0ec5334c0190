package org.multilog.core.builtin.control;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;

/**
 * The values of {@code nb_setval/2} and of {@code flag/3}, which all queries of an engine share.
 */
public final class GlobalVariables {
  final Map<Atom, Term> values = new ConcurrentHashMap<>();
  final Map<Term, Term> counters = new HashMap<>();

  /** The present values, for a query that shares none. */
  public GlobalVariables copy() {
    GlobalVariables copy = new GlobalVariables();
    for (Map.Entry<Atom, Term> variable : values.entrySet()) {
      copy.values.put(variable.getKey(), Terms.copy(variable.getValue()));
    }
    synchronized (counters) {
      copy.counters.putAll(counters);
    }
    return copy;
  }
}

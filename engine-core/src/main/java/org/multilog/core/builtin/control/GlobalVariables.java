package org.multilog.core.builtin.control;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Term;

/**
 * The values of {@code nb_setval/2} and of {@code flag/3}, which all queries of an engine share.
 */
public final class GlobalVariables {
  final Map<Atom, Term> values = new ConcurrentHashMap<>();
  final Map<Term, Term> counters = new HashMap<>();
}

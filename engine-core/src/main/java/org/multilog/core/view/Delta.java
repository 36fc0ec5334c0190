package org.multilog.core.view;

import java.util.List;
import org.multilog.core.db.Clause;
import org.multilog.core.db.Predicate;

/**
 * A change to one dynamic predicate.
 *
 * @param erased clauses that it has
 * @param added new clauses, which go first if their position is negative, and else last
 */
public record Delta(Predicate predicate, List<Clause> erased, List<Clause> added) {}

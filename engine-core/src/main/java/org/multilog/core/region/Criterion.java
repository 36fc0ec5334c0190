package org.multilog.core.region;

import org.multilog.core.term.Term;

/**
 * What a consumer wants of its solutions, if it does not need them all.
 *
 * @param key the term that each solution binds to its number
 * @param best how many of the least or greatest are wanted
 * @param tiesMatter whether a later solution may beat an earlier one that has the same key
 */
public record Criterion(Term key, Kind kind, long best, boolean tiesMatter) {
  /** What is made of the keys. */
  public enum Kind {
    SUM,
    LEAST,
    GREATEST
  }
}

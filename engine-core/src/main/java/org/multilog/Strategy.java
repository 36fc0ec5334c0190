package org.multilog;

/** How queries are answered. Directives always run under {@link #SLD}. */
public enum Strategy {
  /** Prolog's depth-first search, with tabling where the program asks for it. */
  SLD,
  /** Coinductive trees, searched breadth first. It needs a guarded program without cuts. */
  COALP,
  /** Unit resolution, on processes that exchange queries and answers. It needs no tables. */
  UNIT
}

package org.multilog.core.sld.coroutine;

import org.multilog.core.db.Tabling;
import org.multilog.core.term.Term;

/** A tabled predicate as the machine calls it. Arguments arrive dereferenced. */
public interface Tabled extends Tabling {
  /** Starts a call, and gives back the caller, which has been told how to go on. */
  TabledCall call(TabledCall caller, Term[] args);

  /** The same for {@code tnot/1} of a call. */
  TabledCall negate(TabledCall caller, Term[] args);
}

package org.multilog.core.db;

import org.multilog.core.spi.Effect;
import org.multilog.core.term.Functor;

/** A predicate that only the sequential machine can run, such as a control construct. */
public interface Primitive {
  Functor functor();

  /** Its own effect, apart from that of the goals that it is given. */
  Effect effect();
}

package org.multilog.core.plan.state;

import org.jspecify.annotations.Nullable;
import org.multilog.core.profile.Cause;
import org.multilog.core.profile.Site;

/** Says that goals are too large, or too strange, to be a state. */
public final class TooComplex extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Cause why;
  private final transient @Nullable Site site;

  public TooComplex() {
    this(Cause.COMPLEX_TERMS, null);
  }

  /** With what a profile wants to know. */
  public TooComplex(Cause why, @Nullable Site site) {
    super(null, null, false, false);
    this.why = why;
    this.site = site;
  }

  public Cause why() {
    return why;
  }

  /** The goal at fault, if it is one in particular. */
  public @Nullable Site site() {
    return site;
  }
}

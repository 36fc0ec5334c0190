package org.multilog.core.plan.state;

import org.jspecify.annotations.Nullable;
import org.multilog.core.profile.Site;

/**
 * For a profile, the generators whose candidates a lane is still testing.
 *
 * @param outer the last generator of the search itself
 * @param inner the last one within a test, such as a negation or a {@code findall/3}
 */
public record Lineage(@Nullable Site outer, @Nullable Site inner) {
  /** The lineage of every lane when there is no profile. */
  public static final Lineage NONE = new Lineage(null, null);
}

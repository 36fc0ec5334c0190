/** Reconvergence: paths that come to the same goals, and share no lane, become one. */
@NullMarked
package org.multilog.core.plan.merge;

import org.jspecify.annotations.NullMarked;

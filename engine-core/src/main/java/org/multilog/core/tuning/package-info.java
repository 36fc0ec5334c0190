/**
 * What is a matter of speed alone: the optimisation passes, and the constants that the planner and
 * the multi machine are tuned by. No answer depends on anything here.
 *
 * <p>It touches nothing.
 */
@NullMarked
package org.multilog.core.tuning;

import org.jspecify.annotations.NullMarked;

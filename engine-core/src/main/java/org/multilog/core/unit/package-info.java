/**
 * Unit resolution: query derivation and answer derivation over sets of units, on processes that
 * exchange them through channels.
 *
 * <p>A clause that has been unified with a query, and with answers to its first goals, waits as a
 * unit of its own at its next goal. Each round pairs what waits with the answers, and only where
 * one of the two is new: that is the extended algorithm.
 *
 * <p>It may touch what every strategy may. Only the engine touches it.
 */
@NullMarked
package org.multilog.core.unit;

import org.jspecify.annotations.NullMarked;

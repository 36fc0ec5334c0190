/**
 * The multi machine: it moves ordered subsets of lanes from state to state, depth first, and hands
 * back their answers in the order of Prolog.
 *
 * <p>It touches plans, lane programs and the region contracts, and never the sequential machine.
 */
@NullMarked
package org.multilog.core.multi;

import org.jspecify.annotations.NullMarked;

/**
 * The multi machine: it moves ordered subsets of lanes from state to state, depth first, and hands
 * back their answers in the order of Prolog. This package decides what a region is and where it
 * runs.
 *
 * <p>Each package beneath it touches only those before it: {@code policy}, {@code tree}, {@code
 * calls}, {@code scope}, {@code rows}, {@code worker}, {@code device}, {@code remote}. None touches
 * the sequential machine, which it meets through the region contracts.
 */
@NullMarked
package org.multilog.core.multi;

import org.jspecify.annotations.NullMarked;

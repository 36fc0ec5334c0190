/**
 * Turns goals into lane programs, by running them once for a whole subset.
 *
 * <p>A {@link org.multilog.core.plan.State} is what the lanes of a subset agree on: the goals left,
 * the engine variables, and the places where a multi variable stands for a column. Its {@link
 * org.multilog.core.plan.Plan} is found by symbolic execution. Work on engine terms is done there
 * and then, work on columns becomes a lane program, and each way out is an exit to another state.
 * Plans depend on no lane, so every subset in a state reuses one.
 *
 * <p>It touches terms, arithmetic, lane programs and the program behind a region.
 */
@NullMarked
package org.multilog.core.plan;

import org.jspecify.annotations.NullMarked;

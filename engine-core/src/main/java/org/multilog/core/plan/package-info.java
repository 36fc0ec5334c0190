/**
 * Turns goals into lane programs, by running them once for a whole subset.
 *
 * <p>A {@code State} is what the lanes of a subset agree on: the goals left, the engine variables,
 * and the places where a multi variable stands for a column. Its {@code Plan} is found by symbolic
 * execution. Work on engine terms is done there and then, work on columns becomes a lane program,
 * and each way out is an exit to another state. Every subset in a state reuses its plan.
 *
 * <p>Each package beneath this one touches only those before it: {@code value}, {@code state},
 * {@code path}, {@code merge}, {@code exit}, {@code forms}, {@code tables}, {@code exec}.
 */
@NullMarked
package org.multilog.core.plan;

import org.jspecify.annotations.NullMarked;

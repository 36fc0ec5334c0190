/**
 * A distributed definite program: the clauses of each process as steps, and the channels, declared
 * or derived, with the parallelization condition that says whether they suffice.
 *
 * <p>It may touch {@code unit.frozen} and what every strategy may.
 */
@NullMarked
package org.multilog.core.unit.program;

import org.jspecify.annotations.NullMarked;

/**
 * SLG resolution with table-parallelism.
 *
 * <p>A call that finds no complete table starts an {@code Evaluation}. Each subgoal of it is a task
 * that one thread at a time runs, and is the only writer of its table. Where a clause calls an
 * incomplete table, it leaves a {@code Dependency} that is woken by answers or by completion. A
 * subgoal whose dependencies have all ended completes at once. Cycles are left to {@code
 * Completion}, which runs when no task is left.
 *
 * <p>It may touch the sequential machine, the builtins, and all beneath them.
 */
@NullMarked
package org.multilog.core.tabling;

import org.jspecify.annotations.NullMarked;

package org.multilog.core.region;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Origin;

/**
 * A region as several sequential machines are to run it.
 *
 * @param snapshot the conjunction of its goals
 * @param program what the machines read, which is replaced if a stepwise region goes on after a
 *     change
 * @param origins the clause of each of them
 * @param dead the positions of the variables whose values nobody wants
 * @param counted whether answers are only counted
 * @param filter the one that each machine takes a copy of, if not all answers are needed
 * @param grain the least work that is worth moving to another machine, in inferences
 * @param inferences the work of all the machines so far, to which they add
 */
public record SharedGoal(
    GoalSnapshot snapshot,
    AtomicReference<ReadSet> program,
    List<@Nullable Origin> origins,
    BitSet dead,
    boolean counted,
    @Nullable AnswerFilter filter,
    long grain,
    AtomicLong inferences) {
  /** What the machines read now. */
  public ReadSet readSet() {
    return Objects.requireNonNull(program.get());
  }
}

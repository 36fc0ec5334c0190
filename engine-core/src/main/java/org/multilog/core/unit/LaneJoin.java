package org.multilog.core.unit;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.multi.MultiMachine;
import org.multilog.core.plan.forms.PureCallContext;
import org.multilog.core.region.Continuation;
import org.multilog.core.region.Region;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.unit.program.RuleStep;

/**
 * Joins ground frames with ground answers on the multi machine, a pair in each lane. The builtins
 * that follow the goal run there too, so only the pairs that pass them become terms again.
 */
final class LaneJoin implements Work, Region.Consumer {
  private static final int ANSWERS_PER_PART = 256;

  private final RuleStep.Join join;
  private final List<Block> blocks;
  private final ProcessRunner runner;
  private final Lanes lanes;
  private final PureCallContext bindings = new PureCallContext();
  private final @Nullable Term[] frame;
  private RuleStep rest;
  private @Nullable MultiMachine machine;
  private @Nullable Region region;
  private @Nullable Work fallback;

  LaneJoin(RuleStep.Join join, List<Block> blocks, ProcessRunner runner, Lanes lanes) {
    this.join = join;
    this.blocks = blocks;
    this.runner = runner;
    this.lanes = lanes;
    this.frame = new Term[blocks.get(0).frames().get(0).thaw().length];
    this.rest = join.next();
  }

  /** Whether a step is a builtin that lanes can take over. */
  static boolean isFilter(RuleStep step) {
    return step instanceof RuleStep.Test test
        && test.builtin() != null
        && !test.needsGround()
        && test.otherwise() == RuleStep.FAIL;
  }

  @Override
  public boolean proceed() {
    if (fallback != null) {
      return fallback.proceed();
    }
    if (machine == null) {
      open();
    }
    for (int i = 0; i < ANSWERS_PER_PART; i++) {
      bindings.undo(0);
      Region.Step outcome = region == null ? Region.Step.FALLBACK : region.next(this);
      if (outcome != Region.Step.ANSWER) {
        abandon();
        // Units are kept in sets, so it does no harm to join some pairs twice.
        fallback = outcome == Region.Step.FALLBACK ? new PairJoin(join, blocks, runner) : null;
        return fallback == null;
      }
      runner.resolver.runCopy(rest, frame);
    }
    return false;
  }

  @Override
  public Region.@Nullable Objection accept(Term[] values) {
    Objects.requireNonNull(region).snapshot().bind(values, bindings);
    return null;
  }

  private void open() {
    JoinTables tables = new JoinTables(join, blocks, runner.shared.task.database());
    Term goal = tables.goal(join, frame);
    while (isFilter(rest)) {
      RuleStep.Test filter = (RuleStep.Test) rest;
      goal = Struct.of(Functor.COMMA, goal, filter.goal().toTerm(frame));
      rest = filter.then();
    }
    machine = lanes.machine(tables);
    region = machine.open(goal, new End(), Region.Opener.Reason.ANNOTATED);
  }

  @Override
  public void abandon() {
    if (region != null) {
      region.close();
    }
    if (machine != null) {
      machine.close();
    }
  }

  /** Nothing follows the region, as far as the multi machine is concerned. */
  private static final class End implements Continuation {
    @Override
    public Kind kind() {
      return Kind.END;
    }

    @Override
    public Term goal() {
      return Atom.TRUE;
    }

    @Override
    public @Nullable Continuation next() {
      return null;
    }

    @Override
    public void addToCount(long solutions) {
      throw new IllegalStateException("the answers of a join are not just counted");
    }
  }
}

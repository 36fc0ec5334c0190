package org.multilog.core.plan.path;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Lineage;
import org.multilog.core.plan.state.ProfileReadings;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Assembler;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.Value;
import org.multilog.core.profile.Site;

/**
 * Makes a plan count the candidates and the survivors of its generators, for a profile. Without one
 * this does nothing.
 */
public final class ProfileProbes {
  /** Where a path stood when a choice began. */
  public record Mark(int readings, Lineage lineage) {}

  /** Says that each lane of a mask adds an amount to a total. */
  private record Reading(AtomicLong total, Mask lanes, Value amount, @Nullable Site tested) {}

  /**
   * The lineage of the path. Every generator makes a new object, so identity shows that one ran.
   */
  public Lineage lineage = Lineage.NONE;

  private final PlanningContext context;
  private final List<Reading> readings = new ArrayList<>();

  ProfileProbes(PlanningContext context) {
    this.context = context;
  }

  public Mark mark() {
    return new Mark(readings.size(), lineage);
  }

  /** Forgets what was planned since a mark, because a later plan will do it again. */
  public void revertTo(Mark mark) {
    readings.subList(mark.readings, readings.size()).clear();
    lineage = mark.lineage;
  }

  /** Whether some outcomes are the solutions of a generator that is not counted yet. */
  @SuppressWarnings("ReferenceEquality") // See the lineage.
  public boolean areNewSolutions(Goal origin, List<Outcome> outcomes, Mark before) {
    if (Site.profiled(origin.site) == null
        || outcomes.stream().anyMatch(outcome -> outcome.lineage != before.lineage)) {
      return false;
    }
    for (int i = 1; i < outcomes.size(); i++) {
      if (!context.logic.excludes(outcomes.get(i).lanes, outcomes.get(i - 1).lanes)) {
        return true;
      }
    }
    return false;
  }

  /** Notes that the path has come to a generator, and so has survived the one before. */
  public void reach(Goal generator) {
    if (Site.profiled(generator.site) != null) {
      boolean inner = isInTest(generator.next);
      survive(inner ? lineage.inner() : lineage.outer(), Value.of(1));
      lineage = new Lineage(inner ? lineage.outer() : null, null);
    }
  }

  /** Notes that the path goes on with one solution of a generator, tested in this plan. */
  public void takeOne(Goal generator) {
    Site site = descend(generator);
    if (site != null) {
      readings.add(new Reading(site.candidates, context.path.mask(), Value.of(1), site));
    }
  }

  /** Notes that each lane of the path has so many children, which go on with some goals. */
  public void takeRange(Goal generator, Value count, Goal goals) {
    Site site = descend(generator);
    if (site != null) {
      readings.add(new Reading(site.candidates, context.path.mask(), count, null));
      arrive(goals, count);
    }
  }

  private @Nullable Site descend(Goal generator) {
    Site within = Site.profiled(generator.site);
    if (within == null) {
      return null;
    }
    Site site = within.calling(Syms.predicate(generator.term.deref()));
    lineage =
        isInTest(generator.next) ? new Lineage(lineage.outer(), site) : new Lineage(site, null);
    return site;
  }

  /** Notes that the path has come to a goal, which may be the end of the search or of a test. */
  public void arrive(Goal goal, Value times) {
    if (goal.kind == Kind.ANSWER && lineage.outer() != null) {
      survive(lineage.outer(), times);
      lineage = Lineage.NONE;
    } else if (lineage.inner() != null
        && (goal.kind == Kind.COLLECT || (goal.isCut() && !isInTest(goal.next)))) {
      survive(lineage.inner(), times);
      lineage = new Lineage(lineage.outer(), null);
    }
  }

  /** Notes a solution that an aggregate has taken in within the plan. */
  public void collect(Outcome solution) {
    Site generator = solution.lineage.inner();
    if (generator != null) {
      Mask lanes = context.logic.and(context.path.mask(), solution.lanes);
      readings.add(new Reading(generator.survivors, lanes, Value.of(1), null));
    }
  }

  private void survive(@Nullable Site generator, Value times) {
    if (generator != null) {
      readings.add(new Reading(generator.survivors, context.path.mask(), times, null));
    }
  }

  private static boolean isInTest(Goal goals) {
    for (Goal goal = goals; goal != Goal.END; goal = goal.next) {
      if (goal.isCut() || goal.kind == Kind.COLLECT) {
        return true;
      }
    }
    return false;
  }

  /** The gauges of a plan, or null if it counts nothing. Lanes that start again do not count. */
  public @Nullable ProfileReadings assemble(Assembler assembler, Lineage first, Mask failed) {
    Site pending = first.inner() != null ? first.inner() : first.outer();
    if (readings.isEmpty() && pending == null) {
      return null;
    }
    Set<Site> generators = new LinkedHashSet<>(pending == null ? List.of() : List.of(pending));
    List<Map.Entry<Integer, AtomicLong>> totals = new ArrayList<>();
    for (Reading reading : readings) {
      Mask lanes = context.logic.and(reading.lanes, context.logic.not(failed));
      Value amount = context.relations.select(lanes, reading.amount, Value.of(0));
      totals.add(Map.entry(assembler.keepWhole(amount), reading.total));
      if (reading.tested != null) {
        generators.add(reading.tested);
      }
    }
    return new ProfileReadings(totals, generators);
  }
}

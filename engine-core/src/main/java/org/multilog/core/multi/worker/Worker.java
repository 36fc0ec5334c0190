package org.multilog.core.multi.worker;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.ColumnLoops;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.LaneBackend;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.fused.RangeScan;
import org.multilog.core.multi.calls.LaneCalls;
import org.multilog.core.multi.policy.Measurement;
import org.multilog.core.multi.scope.ScopeResolver;
import org.multilog.core.multi.tree.ArrayPool;
import org.multilog.core.multi.tree.EnvironmentTree;
import org.multilog.core.multi.tree.ExitBitChildren;
import org.multilog.core.multi.tree.ExpandedLevel;
import org.multilog.core.multi.tree.HeapCollector;
import org.multilog.core.multi.tree.Level;
import org.multilog.core.multi.tree.LevelBuilder;
import org.multilog.core.multi.tree.NStream;
import org.multilog.core.multi.tree.PendingChildren;
import org.multilog.core.multi.tree.RowChildren;
import org.multilog.core.multi.tree.Subset;
import org.multilog.core.plan.Planner;
import org.multilog.core.plan.state.Exit;
import org.multilog.core.plan.state.Plan;
import org.multilog.core.plan.state.ProfileReadings;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.profile.Cause;
import org.multilog.core.profile.Departure;
import org.multilog.core.profile.Site;
import org.multilog.core.region.AnswerFilter;
import org.multilog.core.region.schedule.AnswerSegment;
import org.multilog.core.term.Bounds;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;
import org.multilog.core.tuning.MultiTuning;

/**
 * Searches one segment of a region, a level at a time.
 *
 * <p>Each step draws the earliest lanes that are left, advances every one of them by one plan, and
 * stacks their children. The first lane always advances, so the search ends wherever Prolog ends,
 * and what it holds is at most its depth times the width.
 */
public final class Worker implements ScopeResolver.Answers {

  /** Hears of each level that a worker draws. */
  public interface Observer {
    /** The n-stream is a fork from before the level was drawn. */
    void drawn(NStream source, Level level, Worker worker);
  }

  final Planner planner;
  public final ArrayPool pool;
  public final Heap heap;
  public final EnvironmentTree tree;
  public final WorkerCounts tally = new WorkerCounts();

  /** The answers that have not been taken yet, as the values of the region's variables. */
  public final List<Term[]> answers = new ArrayList<>();

  /** The number of answers, if they are only counted. */
  public long count;

  /** Null unless the query is being drawn or explained. */
  public @Nullable Observer observer;

  /** Null if all answers are needed. */
  @Nullable AnswerFilter filter;

  private final Job job;
  private final LaneBackend.Runner runner;
  private final LevelBuilder levelBuilder;
  private final ScopeResolver scopeResolver;
  private final LaneCalls laneCalls;
  private final PlanningLimit planningLimit;
  private final @Nullable ProgressSampler sampler;
  private @Nullable Handover handover;

  private final WidthPolicy width;

  /** Null unless the lanes run in SIMD loops. */
  private final @Nullable Fusion fusion;

  private long head;

  /** The share of the region that lies under the level in hand. */
  private double drawnShare;

  private int narrowedTo = Integer.MAX_VALUE;
  private int wordsToCollect = MultiTuning.FEWEST_WORDS_TO_COLLECT;

  /** A worker with its own frontier and heap, which works with the resources of one thread. */
  public Worker(Job job, EnvironmentTree tree, Heap heap, ThreadResources resources) {
    this.job = job;
    filter = job.filter() == null ? null : job.filter().later();
    this.tree = tree;
    this.heap = heap;
    planner = job.planner();
    pool = resources.pool;
    runner = resources.runner;
    levelBuilder = new LevelBuilder(planner, pool, heap);
    scopeResolver = new ScopeResolver(planner, tree, heap, pool, this);
    laneCalls = new LaneCalls(planner, heap, pool);
    planningLimit = new PlanningLimit(job);
    sampler = resources.samplerFor(job, this);
    width = new WidthPolicy(job, pool);
    fusion = runner.packsSections() ? new Fusion(planner.passes(), job.settings()) : null;
  }

  /** Puts the first lane of a region on the frontier. */
  public void start(Exit entry) {
    Subset root = new Subset(planner.link(entry).target(), new int[0][], 1);
    RowChildren.Builder first = new RowChildren.Builder(root);
    first.add(0, entry);
    List<int[]> owned = new ArrayList<>();
    PendingChildren[] pending = {first.build(pool, owned)};
    tree.push(
        new NStream(
            new ExpandedLevel(
                new Level(new Subset[] {root}, 1, null, null), pending, null, owned, 0, 1)));
  }

  /** Lets it use the full width at once, since it carries on a search that is well under way. */
  void skipWarmUp() {
    head = Integer.MAX_VALUE;
  }

  /** Whether another worker could carry on from the frontier alone. */
  public boolean canBeTakenOver() {
    return scopeResolver.holdsNothing() && handover == null;
  }

  public boolean isFinished() {
    return tree.isEmpty() && (handover == null || !handover.isBusy());
  }

  /** Parts with the lanes that come last, or gives null if none can go. */
  @Nullable EnvironmentTree divide() {
    EnvironmentTree later = tree.divide(pool);
    if (later != null && sampler != null) {
      sampler.discard();
    }
    return later;
  }

  /** What a long operation of this thread must obey. */
  Bounds bounds() {
    return Objects.requireNonNullElse(Watch.current(), job.limits());
  }

  /** Advances one level, or what stands for one after a handover. It must not be finished. */
  public void step() {
    Measurement measurement = job.measurement();
    if (handover == null && measurement != null && measurement.isHandingOver()) {
      handover = new Handover(job, this, measurement);
    }
    if (handover != null) {
      handover.step();
    } else {
      advanceLevel();
    }
  }

  /** Makes a {@link #step}, and gives what went wrong in it, if anything. */
  public @Nullable Throwable attemptStep() {
    try {
      step();
      return null;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      return failure;
    }
  }

  /** Parts with what it has found. */
  public void moveAnswersTo(AnswerSegment segment) {
    if (filter != null && isFinished()) {
      filter.addTotalTo(answers);
    }
    segment.answers.addAll(answers);
    segment.weight += answers.size();
    segment.count += count;
    answers.clear();
    count = 0;
  }

  /** Advances one level in lanes. */
  void advanceLevel() {
    job.limits().poll();
    heap.truncate(tree.heapMark());
    int most =
        job.isEager() ? job.width() : Math.min(width.after(head + tally.environments), narrowedTo);
    narrowedTo = Integer.MAX_VALUE;

    Level level = constraintBacktrack(width.isChosen() ? tree.top().evenWidth(most) : most);

    if (level != null) {
      tidyHeap(level);
      if (sampler != null && handover == null) {
        sampler.drawn(level);
      }
      advance(level, drawnShare);
      tally.environments += level.size;
    }
    if (++tally.levels % MultiTuning.LEVELS_PER_REPORT == 0) {
      tally.report(job.counters());
    }
    planningLimit.check(tally.environments);
    if (sampler != null && handover == null) {
      sampler.stepped();
    }
  }

  /**
   * Takes the next lanes from the newest n-stream, which drops out when it has no more. This is
   * what the paper has in the place of Prolog's backtracking.
   */
  private @Nullable Level constraintBacktrack(int most) {
    NStream source = observer == null ? null : tree.top().fork();
    RangeScan scan =
        fusion == null
                || observer != null
                || (sampler != null && handover == null && sampler.wantsLevel())
            ? null
            : fusion.scanFor(tree.top(), planner);
    Level level = scan == null ? levelBuilder.draw(tree.top(), most) : drawSurvivors(most, scan);
    if (observer != null && source != null && level != null) {
      observer.drawn(source, level, this);
    }
    drawnShare = level == null ? 0 : tree.top().expanded.sharePerChild * level.size;
    tree.popIfDone(pool);
    return level;
  }

  private @Nullable Level drawSurvivors(int most, RangeScan scan) {
    NStream stream = tree.top();
    long before = stream.picked();
    Level level = levelBuilder.drawSurvivors(stream, most, scan);
    int survivors = level == null ? 0 : level.size;
    int ended = (int) (stream.picked() - before) - survivors;
    Objects.requireNonNull(fusion)
        .noteScan(planner.link(stream.expanded.exits[0]), ended + survivors, survivors);
    job.counters().add(Count.SCANNED_LANES, ended);
    tally.environments += ended;
    tally.share += stream.expanded.sharePerChild * ended;
    // One such step stands for many levels.
    tally.report(job.counters());
    if (sampler != null) {
      sampler.scanned(ended);
    }
    return level;
  }

  private void tidyHeap(Level level) {
    int floor = tree.heapMark();
    if (heap.top() - floor > wordsToCollect) {
      HeapCollector.collect(heap, floor, level);
      wordsToCollect = Math.max(MultiTuning.FEWEST_WORDS_TO_COLLECT, 3 * (heap.top() - floor));
    }
    pool.require(2L * Integer.BYTES * heap.top());
  }

  private void advance(Level level, double share) {
    List<int[]> owned = new ArrayList<>();
    PendingChildren[] pending = new PendingChildren[level.subsets.length];
    boolean waits = false;
    for (Subset subset : level.subsets) {
      waits |= subset.state.head().kind().waits();
      Collections.addAll(owned, subset.columns);
      tally.operate(1, subset.size);
    }
    boolean[] discarded = null;
    if (waits) {
      ScopeResolver.Resolution resolution = scopeResolver.resolve(level, pending, owned);
      discarded = resolution.discarded;
      // A lane that only waits is no new environment.
      tally.environments -= resolution.idle;
      if ((long) (level.size - resolution.idle) * MultiTuning.IDLE_SHARE < level.size) {
        narrowedTo = level.size / 2;
      }
    }
    boolean childless = true;
    for (int i = 0; i < pending.length; i++) {
      if (!level.subsets[i].state.head().kind().waits()) {
        pending[i] = run(level.subsets[i], owned);
      }
      childless &= pending[i].isChildless();
    }
    if (level.order != null) {
      owned.add(level.order);
    }
    if (level.links != null) {
      owned.add(level.links);
    }
    ExpandedLevel expanded = new ExpandedLevel(level, pending, discarded, owned, heap.top(), share);
    if (childless) {
      tally.share += share;
      expanded.release(pool);
    } else {
      tree.push(new NStream(observer == null ? expanded.withoutChildless(share) : expanded));
    }
  }

  private PendingChildren run(Subset subset, List<int[]> owned) {
    Kind kind = subset.state.head().kind();
    if (kind == Kind.EACH || kind == Kind.CLOSURE) {
      tally.laneCalls += subset.size;
      Site site = Site.profiled(subset.state.head().site());
      if (site != null) {
        site.left(Departure.LANE_BY_LANE, Cause.NO_LANE_FORM, subset.size);
      }
      return laneCalls.run(subset, owned);
    }
    if (subset.state.plan() == null) {
      // One level may hold hundreds of new states.
      job.limits().poll();
      planningLimit.check(tally.environments);
    }
    Plan plan = planner.plan(subset.state, subset.size);
    LaneProgram program =
        runner.packsSections() ? plan.sectionedFor(subset.size, planner.passes()) : plan.program();
    if (fusion != null) {
      fusion.noteRun(plan, program, subset.size);
    }
    int[][] outputs = pool.take(program.outputs(), subset.size);
    Collections.addAll(owned, outputs);
    runner.run(program, subset.columns, outputs, subset.size, heap);
    subset.state.noteLanes(subset.size);
    tally.operate(program.instructions().size(), subset.size);
    width.operate(program.instructions().size() + 1, subset.size);

    int[][] registers = PendingChildren.layOut(subset.columns, outputs, subset.size, pool);

    ProfileReadings gauges = plan.gauges();
    if (gauges != null) {
      gauges.read(registers, subset.size);
    }
    return children(plan, registers, subset.size, owned);
  }

  /**
   * The pending children of a plan that has run. Answers that are only counted are counted here,
   * unmade.
   */
  private PendingChildren children(Plan plan, int[][] registers, int lanes, List<int[]> owned) {
    List<Exit> exits = plan.exits();
    int[][] words = new int[plan.exitRegisters().length][];
    int[] wanted = new int[words.length];
    int[] answered = new int[words.length];
    for (int exit = 0; exit < exits.size(); exit++) {
      boolean counts =
          job.counted() && planner.link(exits.get(exit)).target().head().kind() == Kind.ANSWER;
      (counts ? answered : wanted)[exit / Integer.SIZE] |= 1 << exit;
    }
    long found = 0;
    for (int word = 0; word < words.length; word++) {
      words[word] = registers[plan.exitRegisters()[word]];
      found += ExitBitChildren.countBits(words[word], answered[word], lanes);
    }
    int[] counts = plan.countRegister() == Plan.NO_RANGE ? null : registers[plan.countRegister()];
    if (counts != null && (answered[0] & 1) != 0) {
      found += ColumnLoops.sum(counts, lanes);
      counts = null;
    }
    count += found;
    tally.environments += found;
    for (int exit = plan.countRegister() == Plan.NO_RANGE ? 0 : 1;
        filter != null && exit < exits.size();
        exit++) {
      ExitFilter keys = ExitFilter.of(exits.get(exit), registers);
      if (keys != null) {
        int word = exit / Integer.SIZE;
        int[] passing = pool.take(lanes);
        owned.add(passing);
        tally.filtered += keys.apply(filter, words[word], 1 << exit, passing, lanes);
        words[word] = passing;
      }
    }
    return new ExitBitChildren(exits, registers, lanes, words, wanted, counts);
  }

  @Override
  public void answer(Subset subset, int lane) {
    if (job.counted()) {
      count++;
    } else {
      add(values(subset, lane));
    }
  }

  /** Keeps an answer, unless the consumer has no need of it. */
  void add(Term[] answer) {
    if (filter == null || filter.admits(answer)) {
      answers.add(answer);
    }
  }

  /** The values of the region's variables in a lane that is an answer. */
  public Term[] values(Subset subset, int lane) {
    return planner.history().unfold(((Struct) subset.head(lane, heap)).args());
  }
}

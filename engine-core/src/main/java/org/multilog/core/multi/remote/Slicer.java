package org.multilog.core.multi.remote;

import java.util.Collections;
import java.util.List;
import org.multilog.core.lane.Backends;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.LaneBackend;
import org.multilog.core.multi.rows.AnswerTemplates;
import org.multilog.core.multi.rows.PartProgram;
import org.multilog.core.multi.worker.Job;
import org.multilog.core.plan.Planner;
import org.multilog.core.plan.state.Exit;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.region.Limits;
import org.multilog.core.region.Part;
import org.multilog.core.region.Program;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;
import org.multilog.core.tuning.MultiTuning;

/** Starts parts of regions over one program, and keeps their plans. Any thread may call it. */
public final class Slicer {

  private final Program program;

  private final LaneSettings settings;
  private final LaneBackend backend;
  private PartProgram parts;
  private Planner planner;
  private int rows;

  /** Each part runs on one thread, whatever the settings say. */
  public Slicer(Program program, LaneSettings lanes) {
    this.program = program;

    settings = lanes.withThreads(1);
    backend = Backends.named(lanes.backend());
    parts = new PartProgram(program);
    planner = new Planner(parts, settings.without(), null);
  }

  /** The part whose one lane has some goals, and whose answers are instances of some terms. */
  public static Part whole(List<Part.Goal> goals, List<? extends Term> values) {
    List<Var> variables = Terms.variables(Lists.of(values));
    Term answer =
        AnswerTemplates.answer(
            AnswerTemplates.of(values.toArray(new Term[0]), variables), variables);
    return new Part(List.of(lane(answer, goals)));
  }

  static Part.Row lane(Term answer, List<Part.Goal> goals) {
    return new Part.Row(new Part.Shape(List.of(), answer, goals, false), List.of());
  }

  /**
   * Starts a part on the caller's thread.
   *
   * @throws TooComplex if lanes cannot run it
   */
  public synchronized Slice start(Part part, boolean counted, Limits limits, Counters counters) {
    if (rows > MultiTuning.ROWS_PER_PLANNER) {
      rows = 0;
      parts = new PartProgram(program);
      planner = new Planner(parts, settings.without(), null);
    }
    rows += MultiTuning.ROWS_PER_PART + part.rows().size();
    Exit entry = planner.enter(parts.add(part), counted, Collections.singletonList(null));
    int width = settings.width() == LaneSettings.CHOSEN ? backend.width() : settings.width();
    counters.ranOn(backend.name());
    Job job = new Job(planner, backend, settings, limits, counters, width, counted);
    return new Slice(job, parts, entry);
  }
}

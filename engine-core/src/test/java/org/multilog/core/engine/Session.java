package org.multilog.core.engine;

import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.region.Region;
import org.multilog.core.region.RegionPolicy;
import org.multilog.core.region.Speculator;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.spi.Permissions;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.TermWriter;
import org.multilog.core.term.Term;

/** An engine for tests, with what it has written and warned of. */
public final class Session implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final LaneSettings ONE_THREAD =
      new LaneSettings("auto", "", LaneSettings.CHOSEN, 1);

  public final StringWriter out = new StringWriter();
  public final List<String> warnings = new ArrayList<>();
  public final Engine engine;

  /** A sequential engine that may do anything. */
  public Session() {
    this(DisjMode.OFF, Settings.DEFAULT_MEMORY, Permissions.ALL);
  }

  public Session(DisjMode mode, long memory, Permissions permissions) {
    this(ONE_THREAD, mode, memory, permissions);
  }

  public Session(LaneSettings lanes, DisjMode mode, long memory, Permissions permissions) {
    this(lanes, mode, memory, permissions, Engine.HOT_CALLS, RegionPolicy.DEFAULT);
  }

  /** An engine that chooses its own regions by a policy. */
  public Session(LaneSettings lanes, int hotCalls, RegionPolicy policy) {
    this(lanes, DisjMode.AUTO, Settings.DEFAULT_MEMORY, Permissions.ALL, hotCalls, policy);
  }

  /** An engine that compiles each predicate to JVM code after so many calls. */
  public Session(DisjMode mode, int hotCalls) {
    this(
        ONE_THREAD, mode, Settings.DEFAULT_MEMORY, Permissions.ALL, hotCalls, RegionPolicy.DEFAULT);
  }

  private Session(
      LaneSettings lanes,
      DisjMode mode,
      long memory,
      Permissions permissions,
      int hotCalls,
      RegionPolicy policy) {
    engine =
        new Engine(
            new Settings(
                lanes,
                mode,
                Settings.SLD,
                Long.MAX_VALUE,
                /* unguarded= */ false,
                memory,
                permissions,
                InputStream.nullInputStream(),
                out,
                new StringWriter(),
                warning -> warnings.add(warning.toString())),
            hotCalls,
            policy);
  }

  /** A budget that ends a test that would otherwise hang. */
  public Budget budget() {
    return engine.budget(PATIENCE);
  }

  public Session consult(String text) {
    engine.consult("text", text, budget());
    return this;
  }

  public Session consult(Path file) {
    engine.consult(file, budget());
    return this;
  }

  /** Starts a query whose regions are up to an opener. */
  public Run start(Term goal, Budget budget, Region.Opener opener) {
    Run run = engine.open(budget, opener);
    run.machine.start(goal);
    return run;
  }

  public Speculator speculator() {
    return engine.new Speculators(engine.views.latest());
  }

  /** For each answer of a query, the value of its variable {@code X}, or {@code true}. */
  public List<String> answers(String query) {
    ParsedGoal parsed = engine.parse(query);
    try (Run run = engine.start(parsed.goal(), budget())) {
      return answers(parsed, run);
    }
  }

  public List<String> answers(ParsedGoal parsed, Run run) {
    Term shown = parsed.variables().get("X");
    List<String> answers = new ArrayList<>();
    while (run.next()) {
      answers.add(shown == null ? "true" : show(shown));
    }
    return answers;
  }

  public String show(Term term) {
    return TermWriter.writeq(term, engine.service(Syntax.class));
  }

  @Override
  public void close() {
    engine.close();
  }
}

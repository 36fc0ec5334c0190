package org.multilog.core.engine;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.multilog.core.builtin.control.GlobalVariables;
import org.multilog.core.db.Clause;
import org.multilog.core.db.Database;
import org.multilog.core.db.Predicate;
import org.multilog.core.io.Messages;
import org.multilog.core.io.Streams;
import org.multilog.core.load.Delays;
import org.multilog.core.load.Libraries;
import org.multilog.core.load.LoadFailure;
import org.multilog.core.load.LoadState;
import org.multilog.core.load.Loader;
import org.multilog.core.load.SourceMessage;
import org.multilog.core.load.UndefinedPredicates;
import org.multilog.core.multi.MultiMachine;
import org.multilog.core.multi.PlanCache;
import org.multilog.core.multi.PlanSurvey;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.region.ReadSet;
import org.multilog.core.region.Region;
import org.multilog.core.region.RegionPolicy;
import org.multilog.core.region.Speculator;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.sld.Host;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.regions.SpeculativeMachine;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.syntax.ReadTerm;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.SyntaxError;
import org.multilog.core.syntax.TermReader;
import org.multilog.core.term.Bounds;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;
import org.multilog.core.view.View;
import org.multilog.core.view.Views;

/**
 * A database with all that is needed to load it and query it. Any number of threads may share it.
 */
public final class Engine implements AutoCloseable {
  /** New JVM code starts slow, so it pays only for a predicate that is called about this often. */
  static final int HOT_CALLS = 10_000;

  final int hotCalls;

  private final Settings settings;
  private final RegionPolicy policy;
  private final Syntax syntax = new Syntax();
  private final Database database;
  final Views views;
  private final Loader loader;
  final Services services;
  private final PlanCache plans = new PlanCache();
  private final AtomicInteger queries = new AtomicInteger();
  private final @Nullable Strategies strategies;

  public Engine(Settings settings) {
    this(settings, HOT_CALLS, RegionPolicy.DEFAULT);
  }

  Engine(Settings settings, int hotCalls, RegionPolicy policy) {
    this.policy = policy;
    this.hotCalls = hotCalls;
    Libraries libraries = new Libraries();
    this.settings = settings;
    this.database = new Database(new SystemCatalog(libraries));
    this.views = new Views(database);
    this.loader = new Loader(database, syntax, libraries, settings.listener());
    this.services = new Services(settings, syntax, database, views, loader, settings.permissions());
    this.strategies =
        settings.strategy().equals(Settings.SLD) ? null : new Strategies(this, database, settings);
  }

  public Settings settings() {
    return settings;
  }

  /** The limits for one query or load, whose time starts now. */
  public Budget budget(@Nullable Duration timeout) {
    return new Budget(settings, timeout);
  }

  /**
   * Loads a file in the place of what it defined before.
   *
   * @throws LoadFailure if a part of the program is lost
   */
  public void consult(Path file, Budget budget) {
    try (Run run = open(budget)) {
      loader.consult(file, run.machine);
    }
  }

  /** Loads a text in the place of what an earlier one of the same name defined. */
  public void consult(String name, String text, Budget budget) {
    try (Run run = open(budget)) {
      loader.consult(name, text, run.machine);
    }
  }

  /** Loads a file in order to check it: its declarations run, and no other directive. */
  public void consultWithoutRunning(Path file, Budget budget) {
    try (Run run = open(budget)) {
      run.machine.service(LoadState.class).runOnlyDeclarations();
      loader.consult(file, run.machine);
    }
  }

  /** The goal of {@code initialization(Goal, main)}, which it is for the caller to run. */
  public Optional<Term> mainGoal() {
    return loader.mainGoal();
  }

  /**
   * Reads a query, whose full stop is optional.
   *
   * @throws PrologError with a syntax error
   */
  public ParsedGoal parse(String text) {
    try {
      ReadTerm read = TermReader.parse(text, syntax);
      return new ParsedGoal(read.term(), read.variables());
    } catch (SyntaxError error) {
      throw error.toPrologError().raisedAt(new Origin("", error.line(), error.column()));
    }
  }

  /** Prepares a query. Nothing runs until the first answer is asked for. */
  public Run start(Term goal, Budget budget) {
    Run run = open(budget);
    run.machine.start(underStrategy(goal));
    return run;
  }

  /** The number of answers of a goal, up to a limit, which is {@link Long#MAX_VALUE} for none. */
  public long count(Term goal, long limit, Budget budget) {
    try (Run run = open(budget)) {
      Term query = underStrategy(goal);
      return limit == Long.MAX_VALUE ? run.machine.count(query) : run.machine.count(query, limit);
    }
  }

  /** Adds a clause as {@code assertz/1} does. */
  public void assertz(Term clause) {
    Clause stored = new Clause(clause, null);
    views.latest().add(database.prepare(stored), stored, true);
  }

  /**
   * Removes the facts that unify with some patterns and adds others, all at once, and unseen by the
   * queries that have started. It drops the tables that rest on them.
   *
   * @return the number of facts removed
   * @throws PrologError if a predicate is not dynamic; no fact has changed then
   */
  public long changeFacts(List<Term> patterns, List<Term> facts) {
    Budget budget = budget(null);
    Machine machine = sequentialMachine(views.latest(), budget);
    return new FactChange(database, views, machine, budget).make(patterns, facts);
  }

  /** Defines a predicate in Java, in the place of a library's or of an earlier one in Java. */
  public void define(Builtin builtin) {
    database.define(builtin);
  }

  /**
   * The predicates that the program defines, declares or imports, apart from those of its modules.
   */
  public List<Functor> userPredicates() {
    List<Functor> functors = new ArrayList<>();
    for (Predicate predicate : database.ownPredicates()) {
      if (ModuleNames.moduleOf(predicate.functor()) == ModuleNames.USER) {
        functors.add(predicate.functor());
      }
    }
    return functors;
  }

  /** The program's predicates, and then ours that are meant for programs to call. */
  public List<Functor> visiblePredicates() {
    Set<Functor> functors = new LinkedHashSet<>(userPredicates());
    List<Functor> ours = database.hostedFunctors();
    ours.addAll(database.catalog().functors());
    for (Functor functor : ours) {
      if (!functor.name().name().startsWith("$")) {
        functors.add(functor);
      }
    }
    return new ArrayList<>(functors);
  }

  /** The calls of undefined predicates, each at the clause that makes it. */
  public List<SourceMessage> undefinedPredicates() {
    return errorsAmong(UndefinedPredicates.of(loader, visiblePredicates()));
  }

  /** Whether the well-founded semantics could leave an answer of a goal undefined. */
  public boolean mayBeUndefined(Term goal) {
    return strategies == null && Delays.arePossible(goal, database);
  }

  /** What the strategy has against the program. */
  public List<SourceMessage> checkStrategy(Budget budget) {
    return strategies == null ? List.of() : errorsAmong(strategies.check(budget));
  }

  /** Reports the warnings, and gives the rest. */
  private List<SourceMessage> errorsAmong(List<SourceMessage> messages) {
    List<SourceMessage> errors = new ArrayList<>();
    for (SourceMessage found : messages) {
      if (found.severity() == SourceMessage.Severity.ERROR) {
        errors.add(found);
      } else {
        settings.listener().report(found);
      }
    }
    return errors;
  }

  /** The strategy's picture of a query, as Graphviz DOT. */
  public String draw(Term goal, Budget budget) {
    if (strategies == null) {
      return EnvironmentDrawing.of(goal, this, settings.lanes().width(), budget).toString();
    }
    return strategies.draw(goal, budget);
  }

  /** What a goal is planned into, as text. */
  public String explain(Term goal, Budget budget) {
    return new PlanListing(PlanSurvey.of(goal, database, settings.lanes(), budget), this)
        .toString();
  }

  /** A ball as one line for a person. */
  public String describe(Term ball) {
    return Messages.describe(ball, syntax);
  }

  /** The engine's one instance of a service, such as its {@link Syntax}. */
  public <T> T service(Class<T> type) {
    return services.get(type);
  }

  /** Hands on what the program has written. */
  public void flush() {
    Streams streams = services.streamsInUse();
    if (streams != null) {
      streams.flush();
    }
  }

  /** Closes the files that the program has left open. */
  @Override
  public void close() {
    Streams streams = services.streamsInUse();
    if (streams != null) {
      streams.close();
    }
  }

  /** Odd, and so never 0. */
  int nextQuery() {
    return 2 * queries.getAndIncrement() + 1;
  }

  private Term underStrategy(Term goal) {
    return strategies == null ? goal : StrategyCall.of(goal);
  }

  /** A machine without regions, for a strategy or the host to run goals on. */
  Machine sequentialMachine(View view, Budget budget) {
    Host host = new QueryHost(this, view, budget);
    return new Machine(host, budget, DisjMode.OFF, (goal, continuation, reason) -> null);
  }

  Run open(Budget budget, Region.Opener opener) {
    budget.poll();
    return open(budget, opener, views.open(budget.isIsolated()));
  }

  /** Each query has a multi machine of its own. */
  private Run open(Budget budget) {
    budget.poll();
    LaneSettings lanes = settings.lanes();
    boolean mayDecline = settings.disj() == DisjMode.AUTO && lanes.backend().equals("auto");
    View view = views.open(budget.isIsolated());
    return open(
        budget,
        new MultiMachine(view, lanes, budget, budget.counters())
            .measuring(new Speculators(view), policy, mayDecline)
            .sharing(plans)
            .on(budget.cluster()),
        view);
  }

  private Run open(Budget budget, Region.Opener opener, View view) {
    Host host = new QueryHost(this, view, budget);
    if (budget.isIsolated()) {
      // They are copied when first asked for, which must be before another query changes them.
      host.service(GlobalVariables.class);
    }
    Machine machine = new Machine(host, budget, settings.disj(), opener);
    budget.watch(machine);
    return new Run(this, machine, opener);
  }

  /** A speculative machine shares nothing with another thread but its query's view. */
  final class Speculators implements Speculator {
    private final View view;

    Speculators(View view) {
      this.view = view;
    }

    @Override
    public Session open(ReadSet program, Bounds bounds) {
      Host host = new QueryHost(Engine.this, view, budget(null));
      return new SpeculativeMachine(host, program, bounds);
    }
  }
}

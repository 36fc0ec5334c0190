package org.multilog.core.unit.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Clause;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.load.Distribution;
import org.multilog.core.load.SourceMessage;
import org.multilog.core.strategy.Dot;
import org.multilog.core.strategy.Refusals;
import org.multilog.core.strategy.Task;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Term;
import org.multilog.core.unit.frozen.FormulaPattern;
import org.multilog.core.unit.frozen.Freezer;
import org.multilog.core.unit.frozen.InternPool;

/** The processes and channels of a program, with the clauses that have been asked for. */
public final class Network {
  /** The process of the clauses that no {@code process/1} precedes. */
  private static final String DEFAULT_PROCESS = "main";

  /** The process that holds the initial goal. It may ask every other. */
  private static final String CALLER = "?-";

  private final Task task;
  private final Distribution distribution;
  private final InternPool pool = new InternPool();
  private final Refusals refusals = new Refusals("unit");
  private final Map<String, ProcessDeclaration> processes = new LinkedHashMap<>();
  private final List<Channel> channels = new ArrayList<>();
  private final Set<Functor> loaded = new HashSet<>();
  private @Nullable ProcessDeclaration caller;
  private boolean definite = true;

  /** The initial goal, and the process in which it runs. */
  public record Entry(ProcessDeclaration node, Rule rule) {}

  public Network(Task task, Distribution distribution) {
    this.task = task;
    this.distribution = distribution;
    distribution.processes().forEach(this::process);
  }

  /** Loads and connects all that a goal can reach. The entry reports instances of a formula. */
  public Entry enter(Term goal, Term reported) {
    Rule rule = compile(reported, goal, null, RuleStep.Report::new);
    load(rule.calls().stream().map(FormulaPattern::functor).toList());
    connect();
    refusals.requireNone();
    if (distribution.processes().isEmpty()) {
      return new Entry(process(DEFAULT_PROCESS), rule);
    }
    ProcessDeclaration asking = new ProcessDeclaration(CALLER);
    processes.values().forEach(from -> derive(from, asking, List.of(rule)));
    caller = asking;
    return new Entry(asking, rule);
  }

  /** Loads the whole program, and gives what is refused and where answers may be lost. */
  public List<SourceMessage> check() {
    load(task.database().ownPredicates().stream().map(Predicate::functor).toList());
    connect();
    List<SourceMessage> found = new ArrayList<>(refusals.errors());
    for (ProcessDeclaration to : processes.values()) {
      for (ProcessDeclaration from : processes.values()) {
        found.addAll(Parallelization.warnings(from, to, channels, task));
      }
    }
    return found.stream().distinct().toList();
  }

  /**
   * Whether the rules so far loaded use no builtin but unification and arithmetic. Then whatever
   * follows from an instance of a formula also follows from the formula, unless that is an error.
   */
  public boolean isDefinite() {
    return definite;
  }

  public InternPool pool() {
    return pool;
  }

  public List<ProcessDeclaration> nodes() {
    List<ProcessDeclaration> nodes = new ArrayList<>(processes.values());
    if (caller != null) {
      nodes.add(caller);
    }
    return nodes;
  }

  public List<Channel> channels() {
    return channels;
  }

  /** The process graph. An edge points the way that answers go. */
  public Dot draw() {
    Dot dot = new Dot("processes");
    for (ProcessDeclaration node : nodes()) {
      StringBuilder label = new StringBuilder(node.name());
      node.defined().forEach(functor -> label.append('\n').append(functor));
      dot.node(
          node.name(), "shape", node == caller ? "plaintext" : "box", "label", label.toString());
    }
    for (Channel channel : channels) {
      dot.edge(
          channel.from().name(),
          channel.to().name(),
          "label",
          Formulas.show(channel.label(), task.syntax()));
    }
    return dot;
  }

  private void load(List<Functor> roots) {
    Deque<Functor> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Functor functor = pending.poll();
      for (Clause clause : loaded.add(functor) ? task.clauses(functor) : List.<Clause>of()) {
        task.limits().poll();
        String owner = Objects.requireNonNullElse(distribution.owner(clause), DEFAULT_PROCESS);
        ProcessPredicate procedure = process(owner).procedure(functor);
        if (clause.body() == Atom.TRUE) {
          procedure.facts.add(
              Objects.requireNonNull(new Freezer(pool).unit(Goals.arguments(clause.head()))));
        } else {
          Rule rule =
              compile(clause.head(), clause.body(), clause.origin(), RuleStep.Conclude::new);
          procedure.rules.add(rule);
          rule.calls().forEach(call -> pending.add(call.functor()));
        }
      }
    }
  }

  private void connect() {
    List<Distribution.Channel> declared = distribution.channels();
    for (Distribution.Channel channel : declared) {
      ProcessDeclaration from = end(channel.from(), channel.origin());
      ProcessDeclaration to = end(channel.to(), channel.origin());
      if (from != null && to != null) {
        channels.add(new Channel(from, channel.label(), to, pool));
      }
    }
    if (declared.isEmpty()) {
      for (ProcessDeclaration to : processes.values()) {
        List<Rule> rules = to.rules();
        processes.values().forEach(from -> derive(from, to, rules));
      }
    }
  }

  private @Nullable ProcessDeclaration end(String name, Origin declaration) {
    if (name.equals(DEFAULT_PROCESS) || processes.containsKey(name)) {
      return process(name);
    }
    refusals.add(declaration, "the channel names the process " + name + ", which is not declared");
    return null;
  }

  private void derive(ProcessDeclaration from, ProcessDeclaration to, List<Rule> rules) {
    for (Term label : Parallelization.labels(from, to, rules, task.limits())) {
      channels.add(new Channel(from, label, to, pool));
    }
  }

  private ProcessDeclaration process(String name) {
    return processes.computeIfAbsent(name, ProcessDeclaration::new);
  }

  private Rule compile(
      Term head, Term body, @Nullable Origin origin, Function<FormulaPattern, RuleStep> last) {
    RuleCompiler compiler = new RuleCompiler(task.database(), pool, refusals, origin);
    Rule rule = compiler.compile(head, body, last);
    definite &= compiler.definite;
    return rule;
  }
}

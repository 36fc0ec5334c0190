package org.multilog;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.multilog.core.engine.Budget;
import org.multilog.core.engine.Optimum;
import org.multilog.core.syntax.EngineTerm;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Copier;

/**
 * A goal with its parameters and limits. It is immutable, and runs afresh each time that it is
 * asked for answers, from any thread.
 *
 * <p>Whatever stops a run early is thrown as a {@link MultiLogException}, so the end of the answers
 * is never mistaken for anything else.
 */
public final class Query {
  private final Goal goal;
  private final Map<String, org.multilog.term.Term> parameters;
  private final long limit;
  private final @Nullable Duration timeout;
  private final Set<Feature> features;

  private enum Feature {
    ISOLATION,
    RESIDUALS
  }

  /** What all queries that stem from one text share. Its terms are copied, and never bound. */
  private record Goal(
      MultiLog engine,
      Term term,
      Map<String, Var> variables,
      List<String> shown,
      @Nullable Objective objective) {}

  /** An arithmetic expression over the variables of a goal, and which way is better. */
  private record Objective(Term expression, boolean greatest) {}

  Query(MultiLog engine, Term term, Map<String, Var> variables, @Nullable Duration timeout) {
    this(
        new Goal(engine, term, variables, shown(variables), null),
        Map.of(),
        Long.MAX_VALUE,
        timeout,
        Set.of());
  }

  private Query(
      Goal goal,
      Map<String, org.multilog.term.Term> parameters,
      long limit,
      @Nullable Duration timeout,
      Set<Feature> features) {
    this.features = features;
    this.goal = goal;
    this.parameters = parameters;
    this.limit = limit;
    this.timeout = timeout;
  }

  private static List<String> shown(Map<String, Var> variables) {
    List<String> names = new ArrayList<>();
    for (String name : variables.keySet()) {
      if (!name.startsWith("_")) {
        names.add(name);
      }
    }
    return List.copyOf(names);
  }

  /** The variables that answers show, in order: those whose names do not start with {@code _}. */
  public List<String> variables() {
    return goal.shown();
  }

  /**
   * This query with a variable bound to a value, which is converted as by {@link
   * org.multilog.term.Term#of}. The value is data: it is never read as source text.
   *
   * @throws IllegalArgumentException if the goal has no such variable, or the value has no term
   */
  public Query bind(String variable, Object value) {
    if (!goal.variables().containsKey(variable)) {
      throw Answer.noSuchVariable(variable, goal.variables().keySet());
    }
    var bound = new HashMap<>(parameters);
    bound.put(variable, goal.engine().conversions.toTerm(value));
    return new Query(goal, bound, limit, timeout, features);
  }

  /** This query, stopping after so many answers. {@link Search#state} tells whether it did. */
  public Query limit(long answers) {
    if (answers < 0) {
      throw new IllegalArgumentException("limit must not be negative, but is " + answers);
    }
    return new Query(goal, parameters, answers, timeout, features);
  }

  /**
   * This query with only the answer for which an arithmetic expression over its variables is least,
   * and on a tie the first. With a {@link #limit} it gives the best so many, in order.
   *
   * @throws IllegalArgumentException if the expression has a variable that the goal lacks
   */
  public Query minimize(String expression) {
    return optimize(expression, /* greatest= */ false);
  }

  /** As {@link #minimize}, for the greatest. */
  public Query maximize(String expression) {
    return optimize(expression, /* greatest= */ true);
  }

  private Query optimize(String expression, boolean greatest) {
    Goal parsed = goal.engine().query(expression).goal;
    for (Map.Entry<String, Var> variable : parsed.variables().entrySet()) {
      Var own = goal.variables().get(variable.getKey());
      if (own == null) {
        throw Answer.noSuchVariable(variable.getKey(), goal.variables().keySet());
      }
      variable.getValue().bind(own);
    }
    Objective objective = new Objective(parsed.term(), greatest);
    return new Query(
        new Goal(goal.engine(), goal.term(), goal.variables(), goal.shown(), objective),
        parameters,
        limit,
        timeout,
        features);
  }

  /** This query with a timeout of its own, counted from the start of each run. */
  public Query timeout(Duration timeout) {
    return new Query(goal, parameters, limit, MultiLogBuilder.checkTimeout(timeout), features);
  }

  /**
   * This query with dynamic predicates and global variables of its own. Each run starts from the
   * engine's, sees nothing that other queries then do to them, and leaves none of its own changes.
   */
  public Query isolated() {
    return with(Feature.ISOLATION);
  }

  /** This query with answers that have their {@linkplain Answer#residualGoals residual goals}. */
  public Query residuals() {
    return with(Feature.RESIDUALS);
  }

  private Query with(Feature feature) {
    Set<Feature> more = EnumSet.of(feature);
    more.addAll(features);
    return new Query(goal, parameters, limit, timeout, more);
  }

  /**
   * Whether an answer may be {@linkplain Answer#isUndefined undefined}, because the goal or the
   * program calls {@code tnot/1} or {@code undefined/0}. A goal that is built at run time is not
   * seen.
   */
  public boolean mayBeUndefined() {
    return goal.engine().engine().mayBeUndefined(instance(new Copier()));
  }

  /** The number of answers. This is faster than counting a stream, since none is built. */
  public long count() {
    try (Search search = start()) {
      return search.count();
    }
  }

  /** The first answer, if there is one. */
  public Optional<Answer> first() {
    try (Search search = limit(Math.min(limit, 1)).start()) {
      return search.hasNext() ? Optional.of(search.next()) : Optional.empty();
    }
  }

  /** The answers, each found when it is asked for. Close the stream to free what it holds. */
  public Stream<Answer> stream() {
    Search search = start();
    int traits = Spliterator.ORDERED | Spliterator.NONNULL;
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(search, traits), false)
        .onClose(search::close);
  }

  /**
   * A picture in the DOT language of Graphviz: the processes and channels under {@link
   * Strategy#UNIT}, and the coinductive tree under {@link Strategy#COALP}. Under {@link
   * Strategy#SLD} it runs the query, and shows the first 1,000 lanes of its environment trees.
   */
  public String graph() {
    MultiLog engine = goal.engine();
    Budget budget = engine.budget(timeout);
    try {
      return engine.engine().draw(instance(new Copier()), budget);
    } catch (RuntimeException e) {
      throw engine.translate(e);
    }
  }

  /**
   * The states, lane programs and exits that this query is planned into, for people to read. It
   * runs the first lanes of the goal to find them, and none of its side effects. The layout may
   * change in any release.
   */
  public String explain() {
    MultiLog engine = goal.engine();
    Budget budget = engine.budget(timeout);
    try {
      return engine.engine().explain(instance(new Copier()), budget);
    } catch (RuntimeException e) {
      throw engine.translate(e);
    }
  }

  /** One run of this query, which can be watched and cancelled. */
  public Search start() {
    Copier copier = new Copier();
    Term term = instance(copier);
    List<Term> shown = new ArrayList<>();
    for (String name : goal.shown()) {
      shown.add(copier.copy(Objects.requireNonNull(goal.variables().get(name))));
    }
    Optimum optimum = null;
    Objective objective = goal.objective();
    if (objective != null) {
      optimum = new Optimum(limit == Long.MAX_VALUE ? 1 : Math.max(1, limit), objective.greatest());
      term = optimum.query(term, copier.copy(objective.expression()), Lists.of(shown));
    }
    Budget budget = goal.engine().budget(timeout);
    if (features.contains(Feature.ISOLATION)) {
      budget.isolate();
    }
    return new Search(
        goal.engine(),
        term,
        goal.shown(),
        shown,
        limit,
        budget,
        features.contains(Feature.RESIDUALS),
        optimum);
  }

  /** A copy of the goal, with the parameters bound. */
  private Term instance(Copier copier) {
    Term term = copier.copy(goal.term());
    // One list, so that a name is the same variable in all the values.
    Term values = org.multilog.term.Term.of(parameters.values()).as(EngineTerm.class).term();
    for (String name : parameters.keySet()) {
      ((Var) copier.copy(Objects.requireNonNull(goal.variables().get(name))))
          .bind(((Struct) values).arg(0));
      values = ((Struct) values).arg(1);
    }
    return term;
  }
}

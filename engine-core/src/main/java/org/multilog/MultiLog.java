package org.multilog;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;
import org.multilog.core.engine.Budget;
import org.multilog.core.engine.Engine;
import org.multilog.core.engine.ParsedGoal;
import org.multilog.core.load.LoadFailure;
import org.multilog.core.spi.Builtin;
import org.multilog.core.syntax.EngineTerm;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.TextDecoder;
import org.multilog.core.syntax.WriteOptions;
import org.multilog.core.term.PrologError;
import org.multilog.term.Conversions;
import org.multilog.term.Term;

/**
 * A Prolog engine: one database, and the queries that run on it. Any number of threads may query it
 * at once, and two engines share no state.
 *
 * <pre>{@code
 * try (MultiLog engine = MultiLog.builder().build()) {
 *   engine.consult(Path.of("queens.pl"));
 *   long total = engine.query("queens(N, Qs)").bind("N", 8).count();
 * }
 * }</pre>
 */
public final class MultiLog implements AutoCloseable {
  /** That of an operand of {@code =}. */
  private static final int OPERAND_PRIORITY = 699;

  /** That of a member of a conjunction. */
  private static final int GOAL_PRIORITY = 999;

  private final Engine engine;
  private final @Nullable Duration timeout;
  private final boolean profile;
  final Conversions conversions;
  private final AtomicInteger texts = new AtomicInteger();

  /** The budgets of what may be running. Weak, so that an abandoned search holds nothing. */
  private final Set<Budget> budgets = Collections.newSetFromMap(new WeakHashMap<>());

  private final Set<Lease> leases = ConcurrentHashMap.newKeySet();
  private volatile boolean closed;

  MultiLog(Engine engine, @Nullable Duration timeout, boolean profile, Conversions conversions) {
    this.conversions = conversions;
    this.engine = engine;
    this.profile = profile;
    this.timeout = timeout;
  }

  /** A builder with the default settings. */
  public static MultiLogBuilder builder() {
    return new MultiLogBuilder();
  }

  /** The back ends and their devices, available or not. This loads any OpenCL driver. */
  public static List<Device> devices() {
    return Device.all();
  }

  /**
   * Loads source files in order, and runs their directives. A file that was loaded before replaces
   * its earlier clauses. The caller may load any file: permissions bind only the program.
   *
   * @throws LoadException with the errors of all the files, if one is missing or malformed
   */
  public void consult(Path... files) {
    List<Diagnostic> errors = load(files, /* running= */ true);
    if (!errors.isEmpty()) {
      throw new LoadException(errors);
    }
  }

  /**
   * Loads source files, but runs only those directives that declare something.
   *
   * @return the syntax errors and missing files; and unless a part of the program is lost, the
   *     calls of undefined predicates and what the strategy refuses. Warnings go where the builder
   *     said
   */
  public List<Diagnostic> check(Path... files) {
    List<Diagnostic> errors = load(files, /* running= */ false);
    // A missing library loses no clause of the program, so what follows is no consequence of it.
    if (errors.stream().allMatch(error -> error.message().startsWith("library("))) {
      errors.addAll(Diagnostic.from(engine.undefinedPredicates()));
      try {
        errors.addAll(Diagnostic.from(engine.checkStrategy(budget(timeout))));
      } catch (RuntimeException e) {
        throw translate(e);
      }
    }
    return List.copyOf(errors);
  }

  private List<Diagnostic> load(Path[] files, boolean running) {
    Budget budget = budget(timeout);
    List<Diagnostic> errors = new ArrayList<>();
    for (Path file : files) {
      try {
        if (running) {
          engine.consult(file, budget);
        } else {
          engine.consultWithoutRunning(file, budget);
        }
      } catch (LoadFailure failure) {
        errors.addAll(Diagnostic.from(failure.errors()));
      } catch (RuntimeException e) {
        throw translate(e);
      }
    }
    return errors;
  }

  /**
   * Loads all that a reader gives, as a source of this name, and leaves the reader open. Loading a
   * name again replaces its clauses.
   *
   * @throws LoadException if the source is unreadable or malformed
   */
  public void consult(String name, Reader source) {
    Objects.requireNonNull(name, "name");
    checkOpen();
    StringWriter text = new StringWriter();
    try {
      source.transferTo(text);
    } catch (IOException e) {
      throw new LoadException(name, "cannot be read: " + e.getMessage());
    }
    try {
      engine.consult(name, text.toString(), budget(timeout));
    } catch (RuntimeException e) {
      throw translate(e);
    }
  }

  /**
   * Loads a resource, found as by {@link Class#getResourceAsStream} and decoded as a file is. In a
   * named module, its package must be open to {@code org.multilog}.
   *
   * @throws LoadException if the resource is missing or malformed
   */
  public void consultResource(Class<?> owner, String name) {
    try (InputStream bytes = owner.getResourceAsStream(name)) {
      if (bytes == null) {
        boolean open = owner.getModule().isOpen(owner.getPackageName(), MultiLog.class.getModule());
        String hint = open ? "" : "; is its package open to org.multilog?";
        throw new LoadException(name, "no such resource beside " + owner.getName() + hint);
      }
      // Two packages may each have a resource of one name, and neither is to replace the other.
      String folder =
          name.startsWith("/") || owner.getPackageName().isEmpty()
              ? ""
              : "/" + owner.getPackageName().replace('.', '/') + "/";
      consult(folder + name, new StringReader(TextDecoder.decodeSource(bytes.readAllBytes())));
    } catch (IOException e) {
      throw new LoadException(name, "cannot be read: " + e.getMessage());
    }
  }

  /**
   * Loads source text, as if from a file of its own.
   *
   * @throws LoadException if the text is malformed
   */
  public void consultText(String text) {
    consult("text" + texts.incrementAndGet(), new StringReader(text));
  }

  /**
   * Adds facts at the end of their predicates, all at once. Each is converted as by {@link
   * Term#of}, so a list of records becomes a table. A fact is data, and never a rule.
   *
   * <p>The tables that rest on the facts are dropped. A query that has started does not see the
   * change, unless a predicate in Java that it has called makes it, or the thread that takes its
   * answers adds facts between two of them.
   *
   * @throws IllegalArgumentException if a value is no atom or compound; nothing changes then
   * @throws PrologException if a predicate is static or a builtin; nothing changes then
   */
  public void addFacts(Iterable<?> facts) {
    replaceFacts(List.of(), facts);
  }

  /**
   * Removes every fact that unifies with one of these values, which may hold {@linkplain
   * Term#variable variables}. The class of a record stands for all its facts. All else is as for
   * {@link #addFacts}.
   *
   * @return the number of facts removed
   */
  public long removeFacts(Iterable<?> facts) {
    return replaceFacts(facts, List.of());
  }

  /**
   * Does {@link #removeFacts} and then {@link #addFacts} as one change, so that each query sees all
   * the old facts or all the new ones.
   *
   * <pre>{@code
   * engine.replaceFacts(List.of(Price.class), latestPrices);
   * }</pre>
   *
   * @return the number of facts removed
   */
  public long replaceFacts(Iterable<?> old, Iterable<?> facts) {
    checkOpen();
    try {
      return engine.changeFacts(Facts.patterns(old, conversions), Facts.of(facts, conversions));
    } catch (PrologError e) {
      throw translate(e);
    }
  }

  /**
   * Defines a predicate in Java that succeeds once or fails, and binds nothing.
   *
   * <p>The code is called when Prolog comes to it, so it may have side effects, and may query this
   * engine. Concurrent queries call it concurrently. A {@link PrologException} from it is a ball
   * for the program, and so is the refusal of an {@code as} method of a {@link Term}. Any other
   * exception ends the query, and reaches its caller unchanged.
   *
   * <p>It replaces an earlier definition in Java, and no program can replace it.
   *
   * @throws IllegalArgumentException if the predicate is a builtin, or the program has defined it
   */
  public void definePredicate(String name, int arity, Predicate<? super List<Term>> test) {
    define(new JavaPredicate.Test(name, arity, test));
  }

  /**
   * Defines a predicate in Java whose last argument is a function of the others. The result is
   * converted as by {@link Term#of}; for null or an empty {@link Optional} the call fails. All else
   * is as for {@link #definePredicate}.
   *
   * @param arity the number of arguments with the last, which the function is not given
   */
  public void defineFunction(String name, int arity, Function<? super List<Term>, ?> function) {
    define(new JavaPredicate.Single(name, arity, function, conversions));
  }

  /**
   * As {@link #defineFunction}, with a solution for each element of a stream. An element is taken
   * only when Prolog asks for it. The stream is closed when it ends, and when a cut, an exception
   * or the end of the search discards it.
   */
  public void defineGenerator(
      String name, int arity, Function<? super List<Term>, ? extends BaseStream<?, ?>> generator) {
    define(new JavaPredicate.Generator(name, arity, generator, conversions));
  }

  /**
   * Defines a pure test in Java that judges whole columns. Unlike the predicates of {@link
   * #definePredicate}, whose other rules it shares, it keeps a search in lanes.
   */
  public void defineColumnTest(String name, int arity, ColumnTest test) {
    define(new JavaPredicate.OverColumns(name, arity, test));
  }

  private void define(Builtin builtin) {
    checkOpen();
    engine.define(builtin);
  }

  /**
   * Parses a goal. It does not run until an answer is asked for.
   *
   * @throws PrologException if the text is not one well-formed term
   */
  public Query query(String goal) {
    checkOpen();
    try {
      ParsedGoal parsed = engine.parse(Objects.requireNonNull(goal, "goal"));
      return new Query(this, parsed.goal(), parsed.variables(), timeout);
    } catch (PrologError e) {
      throw translate(e);
    }
  }

  /** The goal that a loaded source gave in {@code initialization(Goal, main)}, if any did. */
  public Optional<Query> mainGoal() {
    var goal = engine.mainGoal();
    return goal.isEmpty()
        ? Optional.empty()
        : Optional.of(new Query(this, goal.get(), Map.of(), timeout));
  }

  /** The names of all predicates that a query can call, builtins included, in order. */
  public List<String> predicateNames() {
    return engine.visiblePredicates().stream()
        .map(functor -> functor.name().name())
        .distinct()
        .sorted()
        .toList();
  }

  /** A term as {@code writeq/1} writes an operand of {@code =}, with this engine's operators. */
  public String format(Term term) {
    return format(term, OPERAND_PRIORITY);
  }

  String formatGoal(Term goal) {
    return format(goal, GOAL_PRIORITY);
  }

  private String format(Term term, int priority) {
    return term.as(EngineTerm.class)
        .write(engine.service(Syntax.class), WriteOptions.writeq().operand(priority));
  }

  /**
   * Cancels whatever is still running, ends the open searches, and closes the streams that the
   * program left open.
   */
  @Override
  public void close() {
    synchronized (budgets) {
      if (closed) {
        return;
      }
      closed = true;
      for (Budget budget : budgets) {
        budget.cancel();
      }
    }
    for (Lease lease : leases) {
      lease.run();
    }
    try {
      engine.close();
    } catch (PrologError e) {
      throw translate(e);
    }
  }

  Engine engine() {
    return engine;
  }

  Budget budget(@Nullable Duration limit) {
    synchronized (budgets) {
      checkOpen();
      Budget budget = engine.budget(limit);
      if (profile) {
        budget.counters().startProfile();
      }
      budgets.add(budget);
      return budget;
    }
  }

  Lease lease(Budget budget) {
    return new Lease(leases, budget);
  }

  RuntimeException translate(RuntimeException thrown) {
    return Failures.translate(thrown, engine);
  }

  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("the engine is closed");
    }
  }
}

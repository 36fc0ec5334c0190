package org.multilog;

import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.multilog.core.engine.Engine;
import org.multilog.core.engine.Settings;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.spi.Permissions;
import org.multilog.term.Conversions;

/**
 * The settings of an engine. By default a program has no input and no {@link Permission}, so it can
 * do no more than compute and print.
 */
public final class MultiLogBuilder {
  /** More than any machine has cores, and few enough to start. */
  private static final int MOST_THREADS = 1024;

  private Backend backend = Backend.AUTO;
  private String device = "";
  private int width = LaneSettings.CHOSEN;
  private int threads = Runtime.getRuntime().availableProcessors();
  private Disj disj = Disj.AUTO;
  private String strategy = Settings.SLD;
  private long steps = Long.MAX_VALUE;

  private boolean unguarded;
  private boolean profile;
  private @Nullable Duration timeout;
  private long memory;
  private final Set<Permission> permissions = new HashSet<>();
  private InputStream input = InputStream.nullInputStream();
  private @Nullable Writer output;
  private @Nullable Writer errorOutput;
  private @Nullable Consumer<Diagnostic> warnings;
  private Conversions conversions = Conversions.standard();

  MultiLogBuilder() {}

  /** The back end; by default {@link Backend#AUTO}. */
  public MultiLogBuilder backend(Backend backend) {
    this.backend = Objects.requireNonNull(backend, "backend");
    return this;
  }

  /** The OpenCL device, as an index or a part of its name; by default the best one. */
  public MultiLogBuilder device(String device) {
    this.device = Objects.requireNonNull(device, "device");
    return this;
  }

  /** The most lanes in a subset; by default what suits the back end. */
  public MultiLogBuilder width(int lanes) {
    requirePositive("width", lanes);
    this.width = lanes;
    return this;
  }

  /** Collects all solutions of a generator at once. That may exhaust memory, or never end. */
  public MultiLogBuilder unboundedWidth() {
    return width(LaneSettings.ALL);
  }

  /** The most threads that work on one query; by default one for each core. */
  public MultiLogBuilder threads(int threads) {
    requirePositive("threads", threads);
    this.threads = Math.min(threads, MOST_THREADS);
    return this;
  }

  /** Which goals run in lanes; by default {@link Disj#AUTO}. */
  public MultiLogBuilder disj(Disj disj) {
    this.disj = Objects.requireNonNull(disj, "disj");
    return this;
  }

  /** How queries are answered; by default {@link Strategy#SLD}. */
  public MultiLogBuilder strategy(Strategy strategy) {
    this.strategy = strategy.name().toLowerCase(Locale.ROOT);
    return this;
  }

  /**
   * Under {@link Strategy#COALP}, stops each derivation after so many steps, with its answer so
   * far.
   */
  public MultiLogBuilder steps(long steps) {
    requirePositive("steps", steps);
    this.steps = steps;
    return this;
  }

  /**
   * Whether {@link Strategy#COALP} runs a program that fails its guardedness checks; by default it
   * refuses. A coinductive tree that then proves infinite is a resource error.
   */
  public MultiLogBuilder unguarded(boolean unguarded) {
    this.unguarded = unguarded;
    return this;
  }

  /** Whether answers may come in any order; by default they come in Prolog's. */
  public MultiLogBuilder unordered(boolean unordered) {
    // Prolog's order is one of those allowed, and keeping it costs the engine little.

    return this;
  }

  /** Whether each search keeps a {@link Search#profile}, which slows it; by default none does. */
  public MultiLogBuilder profile(boolean profile) {
    this.profile = profile;
    return this;
  }

  /** The time that each query, and each call that loads sources, may take; by default any. */
  public MultiLogBuilder timeout(Duration timeout) {
    this.timeout = checkTimeout(timeout);
    return this;
  }

  /**
   * The bytes that one query may hold, with the clauses, tables and global variables that it makes;
   * by default half of the heap, and at most 3 GiB. What the host and other queries hold does not
   * count.
   */
  public MultiLogBuilder memory(long bytes) {
    requirePositive("memory", bytes);
    this.memory = bytes;
    return this;
  }

  /** Lets programs reach outside the engine in these ways. */
  public MultiLogBuilder allow(Permission... permissions) {
    this.permissions.addAll(List.of(permissions));
    return this;
  }

  /**
   * What {@code user_input} reads, as UTF-8; by default it is empty. The engine never closes it.
   */
  public MultiLogBuilder input(InputStream input) {
    this.input = Objects.requireNonNull(input, "input");
    return this;
  }

  /** Where {@code user_output} goes; by default standard output. The engine never closes it. */
  public MultiLogBuilder output(Writer output) {
    this.output = Objects.requireNonNull(output, "output");
    return this;
  }

  /** Where {@code user_error} goes; by default standard error. The engine never closes it. */
  public MultiLogBuilder errorOutput(Writer errorOutput) {
    this.errorOutput = Objects.requireNonNull(errorOutput, "errorOutput");
    return this;
  }

  /** What receives warnings about sources; by default they go to the error output. */
  public MultiLogBuilder warnings(Consumer<Diagnostic> warnings) {
    this.warnings = Objects.requireNonNull(warnings, "warnings");
    return this;
  }

  /**
   * How the engine converts parameters, facts, the results of predicates in Java, and the values of
   * {@link Answer#get(String, Class)}; by default {@link Conversions#standard}.
   */
  public MultiLogBuilder conversions(Conversions conversions) {
    this.conversions = Objects.requireNonNull(conversions, "conversions");
    return this;
  }

  /** A new engine with an empty database. */
  public MultiLog build() {
    Writer out =
        output != null ? output : new OutputStreamWriter(System.out, Charset.defaultCharset());
    Writer err =
        errorOutput != null
            ? errorOutput
            : new OutputStreamWriter(System.err, Charset.defaultCharset());
    Settings settings =
        new Settings(
            lanes(),
            disjMode(),
            strategy,
            steps,
            unguarded,
            memory,
            new Permissions(
                permissions.contains(Permission.FILES),
                permissions.contains(Permission.ENVIRONMENT),
                /* process= */ false),
            input,
            out,
            err,
            new Warnings(warnings, err));
    return new MultiLog(new Engine(settings), timeout, profile, conversions);
  }

  private LaneSettings lanes() {
    try {
      return new LaneSettings(backend.name().toLowerCase(Locale.ROOT), device, width, threads);
    } catch (IllegalArgumentException unknownPass) {
      throw new BackendException(String.valueOf(unknownPass.getMessage()));
    }
  }

  private DisjMode disjMode() {
    return switch (disj) {
      case AUTO -> DisjMode.AUTO;
      case ANNOTATED -> DisjMode.ANNOTATED;
      case ALL -> DisjMode.ALL;
      case OFF -> DisjMode.OFF;
    };
  }

  static Duration checkTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("timeout must be positive, not " + timeout);
    }
    return timeout;
  }

  private static void requirePositive(String name, long value) {
    if (value <= 0) {
      throw new IllegalArgumentException(name + " must be positive, not " + value);
    }
  }
}

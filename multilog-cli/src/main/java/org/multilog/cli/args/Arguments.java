package org.multilog.cli.args;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.Backend;
import org.multilog.Disj;
import org.multilog.MultiLogBuilder;
import org.multilog.Strategy;

/** A parsed command line. Each accessor checks its value, and throws a {@link UsageException}. */
public record Arguments(Command command, List<String> files, Map<Option, String> values) {
  /** Joins the values of a repeated option. No word of a command line can hold it. */
  static final String JOINER = "\0";

  private static final String SIZE_UNITS = "kmgt";
  private static final int BITS_PER_UNIT = 10;
  private static final double NANOSECONDS = 1e9;

  /** The arguments, or null if they asked for the help or the version, which is then printed. */
  public static @Nullable Arguments parse(String[] words, PrintWriter out) {
    Arguments plain = PlainParser.parse(words);
    return plain != null ? plain : new FullParser().parse(words, out);
  }

  public boolean has(Option option) {
    return values.containsKey(option);
  }

  /** The value as it was given, or the empty string. */
  public String text(Option option) {
    return values.getOrDefault(option, "");
  }

  /** Each value of an option that may be repeated. */
  public List<String> texts(Option option) {
    return has(option) ? List.of(text(option).split(JOINER, -1)) : List.of();
  }

  /** The words after a script's name. */
  public List<String> scriptArguments() {
    return files.subList(1, files.size());
  }

  /** The value of an option that has a list of choices. */
  public String choice(Option option) {
    String value = values.getOrDefault(option, option.choices.get(0));
    if (!option.choices.contains(value)) {
      throw invalid(option, "one of " + String.join(", ", option.choices));
    }
    return value;
  }

  public Path[] paths() {
    Path[] paths = new Path[command == Command.SCRIPT ? 1 : files.size()];
    for (int i = 0; i < paths.length; i++) {
      paths[i] = path(files.get(i));
    }
    return paths;
  }

  /** The paths of the sources. As in {@code consult/1}, a name may leave out {@code .pl}. */
  public Path[] sources() {
    Path[] paths = paths();
    for (int i = 0; i < paths.length; i++) {
      Path completed = path(files.get(i) + ".pl");
      if (!Files.isRegularFile(paths[i]) && Files.isRegularFile(completed)) {
        paths[i] = completed;
      }
    }
    return paths;
  }

  public Path path(String name) {
    if (name.isEmpty()) {
      throw usage("a file name is empty");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw usage("'" + name + "' is not a file name: " + e.getReason());
    }
  }

  public long limit() {
    return has(Option.LIMIT) ? positive(Option.LIMIT, Long.MAX_VALUE, "") : Long.MAX_VALUE;
  }

  /** The option that asks for the best answers, if one is given. */
  public @Nullable Option objective() {
    if (!has(Option.MINIMIZE) && !has(Option.MAXIMIZE)) {
      return null;
    } else if (has(Option.COUNT) || (has(Option.MINIMIZE) && has(Option.MAXIMIZE))) {
      throw usage("give only one of --count, --minimize and --maximize");
    }
    return has(Option.MINIMIZE) ? Option.MINIMIZE : Option.MAXIMIZE;
  }

  /** The most lanes in a subset, or the given number if that is left to the back end. */
  public int width(int otherwise) {
    if (text(Option.WIDTH).equals("all")) {
      return Integer.MAX_VALUE;
    }
    return has(Option.WIDTH)
        ? (int) positive(Option.WIDTH, Integer.MAX_VALUE, ", or all")
        : otherwise;
  }

  public @Nullable Duration timeout() {
    return has(Option.TIMEOUT) ? seconds(Option.TIMEOUT, 0) : null;
  }

  /** The value of an option that is a time, or else the given number of seconds. */
  public Duration seconds(Option option, double otherwise) {
    double seconds = has(option) ? decimal(text(option)) : otherwise;
    if (seconds <= 0) {
      throw invalid(option, "a positive number of seconds");
    }
    return Duration.ofNanos((long) Math.ceil(Math.min(seconds, Integer.MAX_VALUE) * NANOSECONDS));
  }

  /** Applies the options that concern the engine. */
  public MultiLogBuilder configure(MultiLogBuilder builder) {
    if (has(Option.PROFILE) && has(Option.SPARK)) {
      throw usage("--profile cannot follow a search onto Spark");
    }
    builder.unordered(has(Option.UNORDERED)).profile(has(Option.PROFILE));
    if (has(Option.BACKEND)) {
      builder.backend(Backend.valueOf(choice(Option.BACKEND).toUpperCase(Locale.ROOT)));
    }
    if (has(Option.DISJ)) {
      builder.disj(Disj.valueOf(choice(Option.DISJ).toUpperCase(Locale.ROOT)));
    }
    configureStrategy(builder);
    if (has(Option.DEVICE)) {
      builder.device(text(Option.DEVICE));
    }
    if (text(Option.WIDTH).equals("all")) {
      builder.unboundedWidth();
    } else if (has(Option.WIDTH)) {
      builder.width(width(0));
    }
    if (has(Option.THREADS)) {
      builder.threads((int) positive(Option.THREADS, Short.MAX_VALUE, ""));
    }
    if (has(Option.MEMORY)) {
      builder.memory(memory());
    }
    Duration timeout = timeout();
    return timeout == null ? builder : builder.timeout(timeout);
  }

  private void configureStrategy(MultiLogBuilder builder) {
    if (has(Option.STRATEGY)) {
      builder.strategy(Strategy.valueOf(choice(Option.STRATEGY).toUpperCase(Locale.ROOT)));
    }
    for (Option option : List.of(Option.STEPS, Option.UNGUARDED)) {
      if (has(option) && !text(Option.STRATEGY).equals("coalp")) {
        throw usage(option.longName() + " needs --strategy coalp");
      }
    }
    builder.unguarded(has(Option.UNGUARDED));
    if (has(Option.STEPS)) {
      builder.steps(positive(Option.STEPS, Long.MAX_VALUE, ""));
    }
  }

  private long memory() {
    String size = text(Option.MEMORY).toLowerCase(Locale.ROOT);
    int unit = size.isEmpty() ? 0 : SIZE_UNITS.indexOf(size.charAt(size.length() - 1)) + 1;
    double amount = decimal(unit == 0 ? size : size.substring(0, size.length() - 1));
    long bytes = (long) Math.scalb(amount, unit * BITS_PER_UNIT);
    if (bytes <= 0) {
      throw invalid(Option.MEMORY, "a size such as 256m or 2g");
    }
    return bytes;
  }

  /** The value of digits with at most one point, or 0 for any other text. */
  private static double decimal(String text) {
    String digits = text.replace(".", "");
    for (int i = 0; i < digits.length(); i++) {
      if (digits.charAt(i) < '0' || digits.charAt(i) > '9') {
        return 0;
      }
    }
    return digits.isEmpty() || text.length() > digits.length() + 1 ? 0 : Double.parseDouble(text);
  }

  private long positive(Option option, long most, String alternative) {
    long value;
    try {
      value = Long.parseLong(text(option));
    } catch (NumberFormatException e) {
      value = 0;
    }
    if (value < 1 || value > most) {
      String range = value > most ? "a number up to " + most : "a positive whole number";
      throw invalid(option, range + alternative);
    }
    return value;
  }

  private UsageException invalid(Option option, String expected) {
    return usage(option.longName() + " must be " + expected + ", not '" + text(option) + "'");
  }

  /** The exception for a problem with these arguments. */
  public UsageException usage(String problem) {
    return new UsageException(problem, "multilog " + command.word());
  }
}

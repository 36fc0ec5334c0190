package org.multilog.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.multilog.Disj;
import org.multilog.MultiLogBuilder;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/** A hundred runs of a plain program, which checks its own result in {@code run/0}. */
@Warmup(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters.
public class SequentialBenchmark extends EngineBenchmark {
  private static final int RUNS = 100;

  @Param({"nrev", "tak", "zebra", "derivatives", "queens"})
  String program;

  @Override
  MultiLogBuilder configure(MultiLogBuilder builder) {
    return builder.disj(Disj.OFF);
  }

  @Override
  Problem problem() {
    try (InputStream text =
        SequentialBenchmark.class.getResourceAsStream("sequential/" + program + ".pl")) {
      byte[] bytes = Objects.requireNonNull(text, program).readAllBytes();
      return new Problem(
          new String(bytes, StandardCharsets.UTF_8), "between(1, " + RUNS + ", _), run", RUNS);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

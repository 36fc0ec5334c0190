package org.multilog.examples;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.multilog.MultiLog;
import org.multilog.Query;

/**
 * A row of {@code programs/cases.tsv}: a goal of an example program, and how many answers it has.
 *
 * @param size {@code tiny}, {@code small} or {@code large}
 */
public record Workload(String program, String size, String goal, long answers) {
  /** The workloads of one size, in the order of the table. */
  public static List<Workload> ofSize(String size) {
    return listed("cases.tsv", size);
  }

  /** The same for the models in {@code programs/fd}, which use {@code library(clpfd)}. */
  public static List<Workload> modelsOfSize(String size) {
    return listed("fd/cases.tsv", size);
  }

  private static List<Workload> listed(String table, String size) {
    return read(table)
        .lines()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(fields -> new Workload(fields[0], fields[1], fields[2], Long.parseLong(fields[3])))
        .filter(workload -> workload.size.equals(size))
        .toList();
  }

  /** The workload of this program and size. */
  public static Workload named(String program, String size) {
    return Stream.concat(ofSize(size).stream(), modelsOfSize(size).stream())
        .filter(workload -> workload.program.equals(program))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no " + size + " workload " + program));
  }

  /** The text of the program. */
  public String source() {
    return read(program + ".pl");
  }

  /** Loads the program into an engine, and gives its goal. */
  public Query load(MultiLog engine) {
    engine.consultText(source());
    return engine.query(goal);
  }

  private static String read(String name) {
    try (InputStream file = Workload.class.getResourceAsStream("programs/" + name)) {
      return new String(Objects.requireNonNull(file, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package org.multilog.cli.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.multilog.Backend;
import org.multilog.BackendException;
import org.multilog.Statistics;
import org.multilog.cli.bench.Report.Result;

/**
 * Runs every probe under every setup, and prints a row of the table as each is done. The first
 * setup of each back end is always measured, and the others for as long as there is time.
 */
final class Survey {
  private static final String ROW = "%-13s%-11s%8s%9s  %-28s%s\n";

  /** A row of the table, which is measured in a given number of nanoseconds. */
  private record Row(String probe, String unit, Setup setup, LongFunction<Spread> measure) {
    /** Its shares of the time. A device has larger goals, and kernels to build as it warms up. */
    int shares() {
      return setup.backend() == Backend.OPENCL && unit.equals(Summary.UNIT) ? 4 : 1;
    }
  }

  private final Stopwatch stopwatch;
  private final PrintWriter out;
  private final List<Row> rows = new ArrayList<>();
  private final int essential;

  /** The fault that ended the measurements of a back end, by its name. */
  final Map<String, RuntimeException> faults = new LinkedHashMap<>();

  Survey(List<Backend> backends, String device, PrintWriter out) {
    this.out = out;
    stopwatch = new Stopwatch(device);
    List<Setup> others = new ArrayList<>();
    addProbes(Setup.SEQUENTIAL);
    for (Backend backend : backends) {
      List<Setup> setups = Setup.of(backend, Runtime.getRuntime().availableProcessors());
      addProbes(setups.get(0));
      others.addAll(setups.subList(1, setups.size()));
    }
    essential = rows.size();
    if (backends.contains(Backend.OPENCL)) {
      addLink();
    }
    others.forEach(this::addProbes);
  }

  /** Each setup is credited with the environments of one reference, so rates compare as times. */
  private void addProbes(Setup setup) {
    for (Probe probe : Probe.values()) {
      String goal = probe.goal(setup);
      rows.add(
          new Row(
              probe.label(),
              Summary.UNIT,
              setup,
              time -> stopwatch.rate(setup, goal, run -> environments(goal), time)));
    }
  }

  private long environments(String goal) {
    return stopwatch.reference(goal).environments();
  }

  /** Both goals keep their subsets on the host, so that each launch is a round trip. */
  private void addLink() {
    Setup narrow = new Setup(Backend.OPENCL, 1, 1);
    rows.add(
        new Row(
            "launch",
            "microseconds",
            narrow,
            time -> {
              Spread rate =
                  stopwatch.rate(narrow, "round_trips(300)", Statistics::kernelLaunches, time);
              return new Spread(1e6 / rate.most(), 1e6 / rate.median(), 1e6 / rate.least());
            }));
    Setup wide = new Setup(Backend.OPENCL, 1 << 18, 1);
    rows.add(
        new Row(
            "transfer",
            "bytes/s",
            wide,
            time -> stopwatch.rate(wide, "round_trips(2000000)", Survey::bytesMoved, time)));
  }

  private static double bytesMoved(Statistics run) {
    return (double) (run.bytesToDevice() + run.bytesFromDevice());
  }

  /** Measures until a time of {@link System#nanoTime}, sharing out what is left before each row. */
  List<Result> run(long deadline) {
    out.printf(ROW, "probe", "backend", "width", "threads", "median (least to most)", "unit");
    List<Result> results = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      long left = deadline - System.nanoTime();
      if (left <= 0 && i >= essential) {
        out.printf("Out of time: %d more rows need more --seconds.\n", rows.size() - i);
        break;
      }
      Row row = rows.get(i);
      Setup setup = row.setup();
      String backend = setup.backendName();
      try {
        if (!faults.containsKey(backend)) {
          int shares = rows.subList(i, rows.size()).stream().mapToInt(Row::shares).sum();
          Spread value = row.measure().apply(left / shares * row.shares());
          results.add(
              new Result(row.probe(), row.unit(), backend, setup.width(), setup.threads(), value));
          out.printf(ROW, row.probe(), backend, setup.width(), setup.threads(), value, row.unit());
        }
      } catch (BackendException | Stopwatch.WrongCount fault) {
        faults.put(backend, fault);
      }
      out.flush();
    }
    results.removeIf(result -> faults.containsKey(result.backend()));
    return results;
  }
}

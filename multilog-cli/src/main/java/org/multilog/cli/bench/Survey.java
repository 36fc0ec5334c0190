package org.multilog.cli.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.multilog.Backend;
import org.multilog.Statistics;
import org.multilog.cli.bench.Report.Result;

/** Runs every probe under every setup, and prints a row of the table as each is done. */
final class Survey {
  private static final String ROW = "%-13s%-8s%8s%9s  %-28s%s\n";

  private final List<Setup> setups;
  private final Stopwatch stopwatch;
  private final PrintWriter out;
  private final List<Result> results = new ArrayList<>();

  Survey(List<Setup> setups, String device, long nanoseconds, PrintWriter out) {
    this.setups = setups;
    this.out = out;
    stopwatch = new Stopwatch(device, nanoseconds / (setups.size() * Probe.values().length + 2));
  }

  List<Result> run() {
    out.printf(ROW, "probe", "backend", "width", "threads", "median (least to most)", "unit");
    for (Probe probe : Probe.values()) {
      for (Setup setup : setups) {
        Spread rate = stopwatch.rate(setup, probe.goal, Statistics::environments);
        add(probe.label(), "environments/s", setup, rate);
      }
    }
    if (setups.stream().anyMatch(setup -> setup.backend() == Backend.OPENCL)) {
      measureLink();
    }
    return results;
  }

  /** Both goals keep their subsets on the host, so that each launch is a round trip. */
  private void measureLink() {
    Setup narrow = new Setup(Backend.OPENCL, 1, 1);
    Spread launches = stopwatch.rate(narrow, "round_trips(300)", Statistics::kernelLaunches);
    Spread latency =
        new Spread(1e6 / launches.most(), 1e6 / launches.median(), 1e6 / launches.least());
    add("launch", "microseconds", narrow, latency);
    Setup wide = new Setup(Backend.OPENCL, 1 << 18, 1);
    Spread bytes =
        stopwatch.rate(
            wide, "round_trips(2000000)", run -> run.bytesToDevice() + run.bytesFromDevice());
    add("transfer", "bytes/s", wide, bytes);
  }

  private void add(String probe, String unit, Setup setup, Spread value) {
    results.add(
        new Result(probe, unit, setup.backendName(), setup.width(), setup.threads(), value));
    out.printf(ROW, probe, setup.backendName(), setup.width(), setup.threads(), value, unit);
    out.flush();
  }
}

package org.multilog.opencl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.multilog.Backend;
import org.multilog.MultiLog;
import org.multilog.Search;
import org.multilog.core.lane.BackendContract;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.LaneSamples;

/** Runs the tiny workloads of a directory, and prints a line for each. */
final class WorkloadProgram {
  private WorkloadProgram() {}

  public static void main(String[] arguments) throws IOException {
    checkFusedOperations();
    Path directory = Path.of(arguments[0]);
    for (String row : Files.readAllLines(directory.resolve("cases.tsv"))) {
      String[] fields = row.split("\t");
      if (fields[1].equals("tiny")) {
        try (MultiLog engine = MultiLog.builder().backend(Backend.OPENCL).build()) {
          engine.consult(directory.resolve(fields[0] + ".pl"));
          boolean right = agrees(engine, fields[2], Long.parseLong(fields[3]));
          System.out.println(right ? "right" : "wrong: " + row);
        }
      }
    }
  }

  /** No tiny workload becomes hot, so one program with every operation is fused on purpose. */
  private static void checkFusedOperations() {
    LaneSamples samples = new LaneSamples();
    LaneProgram program = LaneSamples.program(LaneSamples.FOR_DEVICES);
    for (long hotWork : new long[] {TestDevice.NEVER_FUSE, TestDevice.ALWAYS_FUSE}) {
      try (var runner = new OpenClBackend(TestDevice.NATIVE, hotWork).open("", new Counters())) {
        BackendContract.assertAgrees(runner, program, samples.inputs(130), 130, samples.heap());
      }
    }
  }

  private static boolean agrees(MultiLog engine, String goal, long expected) {
    try (Search counted = engine.query(goal).start();
        Search listed = engine.query(goal).start()) {
      long[] answers = {0};
      listed.forEachRemaining(answer -> answers[0]++);
      return counted.count() == expected
          && answers[0] == expected
          && counted.statistics().kernelLaunches() > 0
          && counted.statistics().fallbacks() == 0;
    }
  }
}

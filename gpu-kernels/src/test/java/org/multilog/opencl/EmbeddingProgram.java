package org.multilog.opencl;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.multilog.core.lane.BackendFailure;
import org.multilog.core.lane.Backends;
import org.multilog.core.lane.Constants;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.LaneBackend;
import org.multilog.core.lane.LaneInstruction;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.Op;

/** An application that relies on the JVM's signals during and after its use of the back end. */
final class EmbeddingProgram {
  private static volatile int zero;
  private static volatile boolean harmed;

  private EmbeddingProgram() {}

  public static void main(String[] arguments) throws InterruptedException {
    AtomicBoolean done = new AtomicBoolean();
    Thread bystander =
        new Thread(
            () -> {
              while (!done.get()) {
                harmed |= !divisionThrows();
                LockSupport.parkNanos(1_000_000);
              }
            });
    bystander.start();
    try (LaneBackend.Runner runner = Backends.named("opencl").open("", new Counters())) {
      LaneInstruction divide = new LaneInstruction(Op.QUOTIENT, 4, 2, 3, 0, 0, 0);
      int[][] outputs = new int[1][2];
      LaneProgram program = new LaneProgram(2, 1, List.of(divide), List.of());
      runner.run(program, new int[][] {{42, 7}, {6, 0}}, outputs, 2, new Heap(new Constants()));
      System.out.println("computed " + outputs[0][0] + " and " + outputs[0][1]);
    } catch (BackendFailure refusal) {
      System.out.println(refusal.getMessage());
    } finally {
      done.set(true);
    }
    bystander.join();
    System.out.println(!harmed && divisionThrows() && hotNullThrows() ? "intact" : "harmed");
  }

  private static boolean divisionThrows() {
    try {
      return 7 / zero < 0;
    } catch (ArithmeticException expected) {
      return true;
    }
  }

  /** Compiled code has no test for null: it relies on the signal. */
  private static boolean hotNullThrows() {
    int[][] arrays = new int[1000][1];
    long sum = 0;
    for (int round = 0; round < 20_000; round++) {
      sum += totalLength(arrays);
    }
    arrays[999] = null;
    try {
      return sum + totalLength(arrays) < 0;
    } catch (NullPointerException expected) {
      return true;
    }
  }

  private static int totalLength(int[][] arrays) {
    int total = 0;
    for (int[] array : arrays) {
      total += array.length;
    }
    return total;
  }
}

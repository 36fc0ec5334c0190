package org.multilog.spark.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.multilog.Query;
import org.multilog.Search;
import org.multilog.cluster.ClusterQuery;
import org.multilog.cluster.Platform;
import org.multilog.cluster.ProgramBroadcast;
import org.multilog.cluster.SlicingPolicy;
import org.multilog.cluster.TaskExecutors;

/** Executors on the caller's thread that end their tasks in a random order, each with a copy. */
final class Shuffled implements TaskExecutors, Platform.TaskControl {
  /** Every region leaves the driver, and every task hands back as soon as it may. */
  static final SlicingPolicy HASTY = new SlicingPolicy(0, 1, 256);

  /** Some results are more than this, and so are found again on the driver. */
  private static final int MOST_RESULT_BYTES = 2048;

  private final ProgramBroadcast broadcast;
  private final Random random = new Random(1994);
  private final List<Runnable> tasks = new ArrayList<>();

  private Shuffled(ProgramBroadcast broadcast) {
    this.broadcast = broadcast;
  }

  static Search start(Query query) {
    Platform platform =
        new Platform() {
          @Override
          public Supplier<TaskExecutors> broadcast(ProgramBroadcast program) {
            return () -> new Shuffled(program);
          }

          @Override
          public Processes startProcesses(ProgramBroadcast program, byte[] unit, int count) {
            throw new AssertionError("these tests use SLD");
          }
        };
    return ClusterQuery.start(query, admitted -> platform, HASTY);
  }

  @Override
  public void poll() {}

  @Override
  public void onCompletion(Runnable action) {
    throw new AssertionError("a task leaves nothing open");
  }

  @Override
  public int cores() {
    return 3;
  }

  @Override
  public int mostResultBytes() {
    return MOST_RESULT_BYTES;
  }

  @Override
  public void submit(List<byte[]> specs, BiConsumer<Integer, byte[]> receiver) {
    for (int i = 0; i < specs.size(); i++) {
      int index = i;
      tasks.add(
          () -> {
            byte[] outcome = broadcast.runTask(specs.get(index), this);
            receiver.accept(index, outcome.length <= MOST_RESULT_BYTES ? outcome : new byte[0]);
          });
    }
  }

  @Override
  public void check() {
    if (!tasks.isEmpty()) {
      tasks.remove(random.nextInt(tasks.size())).run();
    }
  }

  @Override
  public void close() {
    tasks.clear();
  }
}

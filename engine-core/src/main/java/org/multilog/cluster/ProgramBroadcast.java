package org.multilog.cluster;

import java.io.Serializable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.multilog.cluster.wire.Decoder;
import org.multilog.cluster.wire.Encoder;
import org.multilog.core.db.Database;
import org.multilog.core.engine.Engine;
import org.multilog.core.engine.ExecutorEngine;
import org.multilog.core.multi.remote.Slicer;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.region.Limits;

/**
 * What a query broadcasts: its settings and its program, as bytes. A cluster keeps one such object
 * in each executor, so the program is loaded and planned once there, and goes when the broadcast
 * goes.
 */
public final class ProgramBroadcast implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The share of an executor's heap that one of its tasks may hold. */
  private static final int HEAP_SHARE = 2;

  private final byte[] message;
  private transient @Nullable ExecutorEngine executor;
  private transient @Nullable Slicer slicer;
  private transient @Nullable Map<Integer, CachedProcess> cachedProcesses;

  ProgramBroadcast(LaneSettings lanes, long memory, byte[] snapshot) {
    Encoder out = new Encoder().text(lanes.backend()).text(lanes.device()).number(lanes.width());
    message = out.number(memory).bytes(snapshot).toBytes();
  }

  /** Runs a task that {@link TaskExecutors#submit} was given, and gives its outcome. */
  public byte[] runTask(byte[] spec, Platform.TaskControl task) {
    return SearchTask.run(this, TaskSpec.decode(spec), limitsOf(task)).encode();
  }

  /** Runs the last round of the log of a process. */
  public Turn takeTurn(byte[] query, int process, byte[][] log, Platform.TaskControl task) {
    return CachedProcess.takeTurn(this, query, process, log, task);
  }

  synchronized ExecutorEngine executor() {
    if (executor == null) {
      Decoder in = new Decoder(message);
      LaneSettings lanes = new LaneSettings(in.text(), in.text(), in.index(), 1);
      long memory = Math.min(in.number(), Runtime.getRuntime().maxMemory() / HEAP_SHARE);
      ExecutorEngine made = new ExecutorEngine(lanes, memory);
      ProgramSnapshot.restore(in.bytes(), made.engine());
      executor = made;
    }
    return executor;
  }

  synchronized Slicer slicer() {
    if (slicer == null) {
      Engine engine = executor().engine();
      slicer = new Slicer(engine.service(Database.class), engine.settings().lanes());
    }
    return slicer;
  }

  /** The processes of unit resolution that had their last round here, by number. */
  synchronized Map<Integer, CachedProcess> cachedProcesses() {
    if (cachedProcesses == null) {
      cachedProcesses = new ConcurrentHashMap<>();
    }
    return cachedProcesses;
  }

  Limits limitsOf(Platform.TaskControl task) {
    long memory = executor().engine().budget(null).memory();

    return new Limits() {
      @Override
      public void poll() {
        task.poll();
      }

      @Override
      public long memory() {
        return memory;
      }

      @Override
      public void warn(String message) {}
    };
  }
}

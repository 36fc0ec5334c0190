package org.multilog.spark.internal;

import java.io.Serializable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Database;
import org.multilog.core.db.Predicate;
import org.multilog.core.engine.Engine;
import org.multilog.core.engine.Outpost;
import org.multilog.core.multi.Slicer;
import org.multilog.core.region.Definition;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.region.Limits;
import org.multilog.core.region.Program;
import org.multilog.core.term.Functor;
import org.multilog.spark.wire.Decoder;
import org.multilog.spark.wire.Encoder;

/**
 * What a query broadcasts: its settings and its program, as bytes. A cluster keeps one such object
 * in each executor, so the program is loaded and planned once there, and goes when the broadcast
 * goes.
 */
final class Image implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The share of an executor's heap that one of its tasks may hold. */
  private static final int HEAP_SHARE = 2;

  private final byte[] message;
  private transient @Nullable Outpost outpost;
  private transient @Nullable Slicer slicer;
  private transient @Nullable Map<Integer, Resident> residents;

  Image(LaneSettings lanes, long memory, byte[] snapshot) {
    Encoder out = new Encoder().text(lanes.backend()).text(lanes.device()).number(lanes.width());
    message = out.number(memory).bytes(snapshot).toBytes();
  }

  /** Runs a task that {@link Executors#submit} was given, and gives its outcome. */
  public byte[] runTask(byte[] order, Platform.TaskControl task) {
    return Errand.run(this, Order.decode(order), limitsOf(task)).encode();
  }

  /** Runs the last round of the log of a process. */
  public Turn takeTurn(byte[] query, int process, byte[][] log, Platform.TaskControl task) {
    return Resident.takeTurn(this, query, process, log, task);
  }

  synchronized Outpost outpost() {
    if (outpost == null) {
      Decoder in = new Decoder(message);
      LaneSettings lanes = new LaneSettings(in.text(), in.text(), in.index(), 1);
      long memory = Math.min(in.number(), Runtime.getRuntime().maxMemory() / HEAP_SHARE);
      Outpost made = new Outpost(lanes, memory);
      Snapshot.restore(in.bytes(), made.engine());
      outpost = made;
    }
    return outpost;
  }

  synchronized Slicer slicer() {
    if (slicer == null) {
      Engine engine = outpost().engine();
      Program program = new Libraries(engine.service(Database.class));
      slicer = new Slicer(program, engine.settings().lanes());
    }
    return slicer;
  }

  /** The processes of unit resolution that had their last round here, by number. */
  synchronized Map<Integer, Resident> residents() {
    if (residents == null) {
      residents = new ConcurrentHashMap<>();
    }
    return residents;
  }

  Limits limitsOf(Platform.TaskControl task) {
    long memory = outpost().engine().budget(null).memory();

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

  /** A part may come from the middle of a library that nothing here has called yet. */
  private record Libraries(Database database) implements Program {
    @Override
    public Definition definition(Functor functor) {
      Predicate predicate = database.predicate(functor);
      if (!predicate.isDefined() && functor.name().name().contains(":")) {
        database.catalog().functors().forEach(each -> database.clauses(database.predicate(each)));
      }
      return database.definition(functor);
    }

    @Override
    public long version() {
      return database.version();
    }
  }
}

package org.multilog.spark.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.multilog.Query;
import org.multilog.Search;
import org.multilog.core.engine.Standby;

/** Executors on the caller's thread that end their tasks in a random order, each with a copy. */
final class Shuffled implements Executors {
  /** Every region leaves the driver, and every task hands back as soon as it may. */
  static final Pace HASTY = new Pace(0, 1, 256);

  private final Image image;
  private final Random random = new Random(1994);
  private final List<Runnable> tasks = new ArrayList<>();

  private Shuffled(Image image) {
    this.image = image;
  }

  static Search start(Query query) {
    Search search = query.start();
    Standby standby = Launch.standby(search);
    standby.budget().runOn(new Regions(standby, HASTY, image -> () -> new Shuffled(image)));
    return search;
  }

  @Override
  public int cores() {
    return 3;
  }

  @Override
  public void submit(List<byte[]> orders, BiConsumer<Integer, byte[]> receiver) {
    for (int i = 0; i < orders.size(); i++) {
      int index = i;
      tasks.add(() -> receiver.accept(index, Errand.run(image, orders.get(index))));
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

package org.multilog.examples;

import com.sun.management.UnixOperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.multilog.examples.PackingService.Load;
import org.multilog.examples.PackingService.Parcel;

/**
 * Asks a {@link PackingService} from 16 threads while another replaces its stock, and checks each
 * answer against the edition that it names.
 */
public final class PackingSoak implements AutoCloseable {
  private static final int CLIENTS = 16;
  private static final int PARCELS = 14;
  private static final int LARGEST_VAN = 60;
  private static final int SETTLING_MILLIS = 200;

  /**
   * What has happened so far, and what the process now holds.
   *
   * @param overtaken the answers whose edition was replaced while they were being found
   * @param wrong those that are not the best load of their edition
   */
  public record Reading(
      long answers,
      long editions,
      long overtaken,
      long wrong,
      long heapKib,
      int threads,
      long files) {}

  private final PackingService service = new PackingService();
  private final ExecutorService threads = Executors.newFixedThreadPool(CLIENTS + 1);
  private final List<Future<?>> loops = new ArrayList<>();
  private final AtomicLong answers = new AtomicLong();
  private final AtomicLong editions = new AtomicLong();
  private final AtomicLong overtaken = new AtomicLong();
  private final AtomicLong wrong = new AtomicLong();
  private volatile boolean stopping;

  /** Starts the threads. Each client rests after an answer, and so does the one that restocks. */
  public PackingSoak(Duration clientRest, Duration restockRest) {
    restock();
    repeat(this::restock, restockRest);
    for (int client = 0; client < CLIENTS; client++) {
      Random random = new Random(client);
      repeat(() -> ask(random.nextInt(LARGEST_VAN)), clientRest);
    }
  }

  /** Runs for as many minutes as the argument says, or ten, and prints a reading after each. */
  public static void main(String[] args) throws InterruptedException, ExecutionException {
    int minutes = args.length == 0 ? 10 : Integer.parseInt(args[0]);
    try (PackingSoak soak = new PackingSoak(Duration.ofMillis(150), Duration.ofMillis(5))) {
      for (int minute = 1; minute <= minutes; minute++) {
        Thread.sleep(Duration.ofMinutes(1).toMillis());
        System.out.println("Minute " + minute + ": " + soak.read());
      }
    }
  }

  /** Collects the garbage and takes a reading, or throws what has stopped a thread. */
  public Reading read() throws InterruptedException, ExecutionException {
    for (Future<?> loop : loops) {
      if (loop.isDone()) {
        loop.get();
      }
    }
    // The first collection finds the unused atoms, and the second their entries in the atom table.
    System.gc();
    Thread.sleep(SETTLING_MILLIS);
    System.gc();
    return new Reading(
        answers.get(),
        editions.get(),
        overtaken.get(),
        wrong.get(),
        ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getCollectionUsage() != null)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum()
            >> 10,
        ManagementFactory.getThreadMXBean().getThreadCount(),
        ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean unix
            ? unix.getOpenFileDescriptorCount()
            : 0);
  }

  @Override
  public void close() {
    stopping = true;
    threads.shutdown();
    service.close();
  }

  private void repeat(Runnable step, Duration rest) {
    Runnable loop =
        () -> {
          while (!stopping) {
            step.run();
            LockSupport.parkNanos(rest.toNanos());
          }
        };
    loops.add(threads.submit(loop));
  }

  private void restock() {
    long edition = editions.get() + 1;
    service.restock(edition, parcels(edition));
    editions.set(edition);
  }

  private void ask(int capacity) {
    Load load = service.bestLoad(capacity);
    answers.incrementAndGet();
    overtaken.addAndGet(load.edition() < editions.get() ? 1 : 0);
    wrong.addAndGet(isBest(load, capacity) ? 0 : 1);
  }

  private static List<Parcel> parcels(long edition) {
    Random random = new Random(edition);
    return IntStream.range(0, PARCELS)
        .mapToObj(
            i -> new Parcel(edition + "-" + i, 1 + random.nextInt(99), 1 + random.nextInt(20)))
        .toList();
  }

  /** Solves the same problem by dynamic programming. */
  private static boolean isBest(Load load, int capacity) {
    List<Parcel> parcels = parcels(load.edition());
    int[] best = new int[capacity + 1];
    for (Parcel parcel : parcels) {
      for (int room = capacity; room >= parcel.kg(); room--) {
        best[room] = Math.max(best[room], best[room - parcel.kg()] + parcel.worth());
      }
    }
    List<Parcel> taken =
        parcels.stream().filter(parcel -> load.names().contains(parcel.name())).toList();
    return taken.size() == load.names().size()
        && taken.stream().mapToInt(Parcel::kg).sum() <= capacity
        && taken.stream().mapToInt(Parcel::worth).sum() == load.worth()
        && load.worth() == best[capacity];
  }
}

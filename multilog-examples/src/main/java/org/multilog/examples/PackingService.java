package org.multilog.examples;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.multilog.MultiLog;
import org.multilog.Query;

/**
 * Finds the most valuable load for a van. One engine serves any number of requests at once, while
 * its stock is being replaced.
 */
public final class PackingService implements AutoCloseable {
  /** Becomes the fact {@code parcel(Name, Worth, Kg)}. */
  public record Parcel(String name, int worth, int kg) {}

  /** Becomes the fact {@code stock(Edition)}. */
  public record Stock(long edition) {}

  /** The parcels to take from one edition of the stock, and their worth. */
  public record Load(long edition, int worth, List<String> names) {}

  private final MultiLog engine =
      MultiLog.builder().threads(1).timeout(Duration.ofMinutes(1)).memory(16 << 20).build();
  private final Query bestLoad;

  /** A service with an empty stock, whose edition is 0. */
  public PackingService() {
    engine.consultResource(PackingService.class, "packing.pl");
    engine.addFacts(List.of(new Stock(0)));
    bestLoad = engine.query("best_load(Capacity, Load)").isolated();
  }

  /** Replaces the stock. A request that has begun goes on with the old one. */
  public void restock(long edition, List<Parcel> parcels) {
    List<Record> facts = new ArrayList<>(parcels);
    facts.add(new Stock(edition));
    engine.replaceFacts(List.of(Parcel.class, Stock.class), facts);
  }

  /** The most valuable load of at most so many kilograms. */
  public Load bestLoad(int capacity) {
    return bestLoad.bind("Capacity", capacity).first().orElseThrow().get("Load", Load.class);
  }

  @Override
  public void close() {
    engine.close();
  }
}

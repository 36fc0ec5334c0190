package org.multilog.examples;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.multilog.Columns;
import org.multilog.MultiLog;
import org.multilog.Query;

/**
 * Helps a customer to put a computer together. One engine holds the catalogue and serves every
 * request, from any thread, and the rule for the power supply is written in Java.
 */
public final class Configurator implements AutoCloseable {
  /** A supply should run at no more than this share of its rating. */
  private static final double HIGHEST_LOAD = 0.8;

  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final MultiLog engine = MultiLog.builder().timeout(PATIENCE).build();

  /** The kinds of part, in the order in which they are fitted. */
  public enum Kind {
    BOARD,
    PROCESSOR,
    MEMORY,
    GRAPHICS,
    SUPPLY
  }

  /**
   * Becomes a fact of {@code part/6}.
   *
   * @param watts what it draws; negative for a supply
   * @param needs sockets that an earlier part must offer
   */
  public record Part(
      Kind kind, String name, int price, int watts, List<String> offers, List<String> needs) {}

  /** A part of each kind, in their order. It is read from the term {@code build(Names, Price)}. */
  public record Build(List<String> parts, int price) {}

  /** Loads the rules and a catalogue. */
  public Configurator(List<Part> catalogue) {
    engine.defineColumnTest("enough_power", 2, Configurator::enoughPower);
    engine.consultResource(Configurator.class, "configurator.pl");
    engine.addFacts(catalogue);
  }

  /** How many builds have the chosen parts. */
  public long count(Map<Kind, String> chosen) {
    return ask("build(Kinds, Chosen, _)", chosen).count();
  }

  /** The parts of a kind that can still be chosen, by name. */
  public List<String> options(Kind kind, Map<Kind, String> chosen) {
    Query options = ask("options(Kinds, Chosen, Kind, Options)", chosen).bind("Kind", kind);
    return options.first().orElseThrow().get("Options").asList(String.class);
  }

  /** The cheapest build with the chosen parts, if they go together. */
  public Optional<Build> cheapest(Map<Kind, String> chosen) {
    return ask("cheapest(Kinds, Chosen, Build)", chosen)
        .first()
        .map(answer -> answer.get("Build").as(Build.class));
  }

  @Override
  public void close() {
    engine.close();
  }

  private Query ask(String goal, Map<Kind, String> chosen) {
    return engine.query(goal).bind("Kinds", Kind.values()).bind("Chosen", chosen);
  }

  private static void enoughPower(Columns columns, boolean[] passed) {
    long[] drawn = columns.longs(0);
    long[] supplied = columns.longs(1);
    for (int lane = 0; lane < passed.length; lane++) {
      passed[lane] = (double) drawn[lane] <= HIGHEST_LOAD * (double) supplied[lane];
    }
  }

  /** A few invented parts. */
  public static List<Part> sampleCatalogue() {
    List<String> none = List.of();
    return List.of(
        new Part(Kind.BOARD, "compact board", 90, 30, List.of("socket A", "DDR4"), none),
        new Part(Kind.BOARD, "full board", 180, 50, List.of("socket B", "DDR5", "slot"), none),
        new Part(Kind.PROCESSOR, "4 cores", 110, 65, List.of("video"), List.of("socket A")),
        new Part(Kind.PROCESSOR, "8 cores", 260, 105, List.of("video"), List.of("socket B")),
        new Part(Kind.PROCESSOR, "16 cores", 520, 170, none, List.of("socket B")),
        new Part(Kind.MEMORY, "16 GB", 45, 5, none, List.of("DDR4")),
        new Part(Kind.MEMORY, "64 GB", 190, 10, none, List.of("DDR5")),
        new Part(Kind.GRAPHICS, "integrated", 0, 0, none, List.of("video")),
        new Part(Kind.GRAPHICS, "card", 600, 300, none, List.of("slot")),
        new Part(Kind.SUPPLY, "300 W", 40, -300, none, none),
        new Part(Kind.SUPPLY, "600 W", 70, -600, none, none),
        new Part(Kind.SUPPLY, "850 W", 120, -850, none, none));
  }

  /** Prints what is left to choose once the graphics card is picked. */
  public static void main(String[] args) {
    try (Configurator shop = new Configurator(sampleCatalogue())) {
      Map<Kind, String> chosen = Map.of(Kind.GRAPHICS, "card");
      System.out.println(shop.count(chosen) + " builds");
      for (Kind kind : Kind.values()) {
        System.out.println(kind + ": " + shop.options(kind, chosen));
      }
      System.out.println("cheapest: " + shop.cheapest(chosen).orElseThrow());
    }
  }
}

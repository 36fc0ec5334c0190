package org.multilog.core.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Origin;

/** Lays a profile out as text. */
final class ProfileReport {
  private static final List<String> HEADINGS =
      List.of("Generator", "In the clause at", "Mean width", "Candidates", "Survivors", "Share");

  /** The columns of text, which come before those of numbers. */
  private static final int TEXT_COLUMNS = 2;

  private static final Comparator<Site> PROGRAM_ORDER =
      Comparator.<Site, @Nullable Origin>comparing(
              site -> site.clause,
              Comparator.nullsFirst(
                  Comparator.comparing(Origin::file).thenComparingInt(Origin::line)))
          .thenComparingInt(site -> -site.goalsAfter);

  static final String NO_GENERATOR = "No generator ran in lanes.\n";

  static final String NO_SEARCH =
      "No choice point had much work under it: the query is short, or deterministic.\n";

  private ProfileReport() {}

  /** A row for each generator, in the order of the program. */
  static String generators(Collection<Site> sites) {
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    sites.stream()
        .filter(site -> site.candidates.get() > 0)
        .sorted(PROGRAM_ORDER)
        .forEach(site -> rows.add(row(site)));
    return rows.size() == 1 ? NO_GENERATOR : table(rows);
  }

  private static List<String> row(Site site) {
    long subsets = site.subsets.get();
    long candidates = site.candidates.get();
    // A candidate that forks again before the next generator that is counted arrives more than
    // once.
    long survivors = Math.min(candidates, site.survivors.get());
    return List.of(
        name(site),
        site.place(),
        subsets == 0 ? "-" : number(Math.round((double) site.lanes.get() / subsets)),
        number(candidates),
        number(survivors),
        String.format(Locale.ROOT, "%.1f%%", 100.0 * survivors / candidates));
  }

  private static String table(List<List<String>> rows) {
    int[] widths = new int[HEADINGS.size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        text.append(column < TEXT_COLUMNS ? cell + padding : padding + cell);
        text.append(column + 1 < widths.length ? "  " : "\n");
      }
    }
    return text.toString();
  }

  /** A line for each place at which the search left the lanes, in the order that it met them. */
  static String departures(Map<Profile.Event, Long> events) {
    StringBuilder text = new StringBuilder(events.isEmpty() ? "" : "\n");
    events.forEach(
        (event, times) ->
            text.append(
                String.format(
                    Locale.ROOT,
                    "%s: %s (%s %s%s): %s %s\n  %s\n",
                    event.site().place(),
                    event.how().text,
                    number(times),
                    event.how().unit,
                    times == 1 ? "" : "s",
                    name(event.site()),
                    event.cause().text(),
                    event.cause().advice())));
    return text.toString();
  }

  private static String name(Site site) {
    if (site.goal == null) {
      return "the search";
    }
    // A library's own predicates, and ours where it calls them, carry a prefix.
    String name = site.goal.toString();
    int colon = name.indexOf(':');
    if (colon < 1 || !Character.isLetter(name.charAt(0))) {
      return name;
    }
    if (name.startsWith("library(")) {
      return name.substring(0, colon);
    }
    return name.startsWith("system:") ? name.substring(colon + 1) : name;
  }

  private static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}

package org.multilog.core.profile;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;

/** The sites of one query, and what happened at them. Any thread may add to it or read it. */
public final class Profile {
  /** One way in which the search left the lanes. */
  record Event(Site site, Departure how, Cause cause) {}

  private record Key(@Nullable Origin clause, int goalsAfter, @Nullable Functor goal) {}

  private final Map<Key, Site> sites = new LinkedHashMap<>();
  private final Map<Event, Long> events = new LinkedHashMap<>();

  /** The site that so many goals follow in a clause, or in the query if there is no clause. */
  public Site site(@Nullable Origin clause, int goalsAfter) {
    return site(clause, goalsAfter, null);
  }

  synchronized Site site(@Nullable Origin clause, int goalsAfter, @Nullable Functor goal) {
    return sites.computeIfAbsent(
        new Key(clause, goalsAfter, goal),
        key -> new Site(this, sites.size() + 1, clause, goalsAfter, goal));
  }

  synchronized void note(Event event, long times) {
    if (times > 0) {
      events.merge(event, times, Long::sum);
    }
  }

  /** The report for people, in whole lines. */
  @Override
  public synchronized String toString() {
    String generators = ProfileReport.generators(sites.values());
    boolean unexplained = events.isEmpty() && generators.equals(ProfileReport.NO_GENERATOR);
    return generators + (unexplained ? ProfileReport.NO_SEARCH : ProfileReport.departures(events));
  }
}

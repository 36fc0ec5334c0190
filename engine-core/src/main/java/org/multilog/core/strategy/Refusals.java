package org.multilog.core.strategy;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.load.LoadFailure;
import org.multilog.core.load.SourceMessage;
import org.multilog.core.term.Origin;

/** The reasons why a strategy will not run a program, each at its place and each once. */
public final class Refusals {
  private final String strategy;
  private final Set<SourceMessage> errors = new LinkedHashSet<>();

  public Refusals(String strategy) {
    this.strategy = strategy;
  }

  /** A message at a clause. The query and an asserted clause have no place. */
  public static SourceMessage at(
      @Nullable Origin place, SourceMessage.Severity severity, String text) {
    return place == null
        ? new SourceMessage(severity, "", 0, 0, text)
        : new SourceMessage(severity, place.file(), place.line(), place.column(), text);
  }

  /** Refuses something, such as "a cut". */
  public void refuse(@Nullable Origin place, String what) {
    add(place, "the " + strategy + " strategy cannot run " + what);
  }

  /** Adds an error in words of the caller's own. */
  public void add(@Nullable Origin place, String message) {
    errors.add(at(place, SourceMessage.Severity.ERROR, message));
  }

  public List<SourceMessage> errors() {
    return List.copyOf(errors);
  }

  /** Throws a {@link LoadFailure} if anything was refused. */
  public void requireNone() {
    if (!errors.isEmpty()) {
      throw new LoadFailure(errors());
    }
  }
}

package org.multilog.core.strategy;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.load.Diagnostic;
import org.multilog.core.load.LoadFailure;
import org.multilog.core.term.Origin;

/** The reasons why a strategy will not run a program, each at its place and each once. */
public final class Refusals {
  private final String strategy;
  private final Set<Diagnostic> errors = new LinkedHashSet<>();

  public Refusals(String strategy) {
    this.strategy = strategy;
  }

  /** A message at a clause. The query and an asserted clause have no place. */
  public static Diagnostic at(@Nullable Origin place, Diagnostic.Severity severity, String text) {
    return place == null
        ? new Diagnostic(severity, "", 0, 0, text)
        : new Diagnostic(severity, place.file(), place.line(), place.column(), text);
  }

  /** Refuses something, such as "a cut". */
  public void refuse(@Nullable Origin place, String what) {
    add(place, "the " + strategy + " strategy cannot run " + what);
  }

  /** Adds an error in words of the caller's own. */
  public void add(@Nullable Origin place, String message) {
    errors.add(at(place, Diagnostic.Severity.ERROR, message));
  }

  public List<Diagnostic> errors() {
    return List.copyOf(errors);
  }

  /** Throws a {@link LoadFailure} if anything was refused. */
  public void requireNone() {
    if (!errors.isEmpty()) {
      throw new LoadFailure(errors());
    }
  }
}

package org.multilog.core.sld.direct;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Link;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.regions.PinnedProgram;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Term;

/**
 * A static predicate of a few clauses as one JVM method. It picks its candidates, a bit for each
 * clause, from the arguments. A retry passes those that are left as a negative room.
 */
public abstract class CompiledPredicate extends EntryPoint {
  final long generation;
  final List<Link> links;

  /** The token of the pinned programs that last found this to be the definition that they read. */
  private @Nullable Object reader;

  protected CompiledPredicate(Source source) {
    super(source.predicate);
    generation = source.generation;
    links = source.links;
    // A loop of last calls leaves no frame, so a limit that stops one names the last rule.
    for (Link link : links) {
      entry.origin = link.clause().body() == Atom.TRUE ? entry.origin : link.clause().origin();
    }
  }

  /** The clauses that it is made from. */
  public record Source(Predicate predicate, long generation, List<Link> links) {}

  /** Whether a machine is known to run this definition. */
  public final boolean isKnownTo(Machine machine) {
    PinnedProgram pinned = machine.pinned;
    return pinned == null || pinned.token == reader;
  }

  /** Decides on a call that the quick checks of the generated code have not let in. */
  public final boolean admits(Machine machine, int room) {
    if (!mayEnter(machine, room)) {
      return false;
    }
    PinnedProgram pinned = machine.pinned;
    if (pinned != null && pinned.token != reader) {
      reader = pinned.token;
    }
    return true;
  }

  /** Whether this is still its predicate's definition. */
  public final boolean isCurrent() {
    return predicate.entry == this;
  }

  /** Defers the candidates that are left while a clause runs. */
  public final void defer(
      Term[] args, int tried, int candidates, int trailSize, long boundary, Machine machine) {
    machine.deferred.addChoice(
        new CompiledChoice(this, tried, candidates, args), trailSize, boundary);
  }
}

package org.multilog.core.sld.jit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Clause;
import org.multilog.core.db.Link;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.Choice;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.term.Term;

/**
 * A hot static predicate as JVM code. It keeps variables in registers and loops on its own
 * recursion, but leaves the same frames and choice points as the interpreter, which can take over
 * at any of them. It knows nothing of attributed variables, nor of offering every choice.
 */
public abstract class CompiledPredicate implements Clause.Compiled {
  /** Asks {@link #call} to work out the candidates from the arguments. */
  public static final int SELECT = 0;

  /** Runs the candidates, a bit for each clause, and gives the state that follows. */
  public abstract Frame call(
      Machine machine, Term[] args, Frame continuation, Choice cut, int candidates);

  /** Runs on from the middle of a clause, and gives the state that follows. */
  abstract Frame resume(Machine machine, Term[] slots, Frame continuation, Choice cut, int place);

  /** The clauses that a compiled predicate was made from, for the interpreter to take over. */
  record Source(Predicate predicate, long generation, List<Link> links) {}

  /** One of those clauses. */
  record Position(Source source, Link link) {}

  /** Stands in a frame for an instruction that a compiled predicate can go on from. */
  public static final class Resume extends Instruction {
    public final Instruction original;
    final int place;

    /** Null only to a thread that has met this before the compiled predicate was published. */
    @Nullable CompiledPredicate compiledPredicate;

    Resume(Instruction original, int place) {
      super(RESUME);
      this.place = place;
      this.original = original;
      this.site = original.site;
      this.origin = original.origin;
    }

    public Frame run(Machine machine, Term[] slots, Frame continuation, Choice cut) {
      return compiledPredicate != null && machine.allowsCompiledPredicates()
          ? compiledPredicate.resume(machine, slots, continuation, cut, place)
          : new Frame(original, slots, continuation, cut);
    }
  }
}

package org.multilog.core.sld.code;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Clause;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.Trail;
import org.multilog.core.sld.direct.CompiledClause;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Term;

/** A compiled clause. */
public final class Code implements Clause.Compiled {
  /** The arguments that need matching: one that is a new variable is already in its slot. */
  private final int[] positions;

  private final Pattern[] patterns;
  public final Instruction body;
  public final int slots;

  /** The clause as JVM code, once the runs that are counted without a lock have made it hot. */
  public @Nullable CompiledClause compiled;

  public int runs;

  private Code(Clause clause, Predicate predicate, Database database, boolean isGoal) {
    PatternCompiler terms = new PatternCompiler(clause);
    Term[] args = Goals.arguments(clause.head());
    int[] matched = new int[args.length];
    Pattern[] compiled = new Pattern[args.length];
    int count = 0;
    for (int i = 0; i < args.length; i++) {
      compiled[count] = terms.compile(args[i]);
      if (!Clause.namesSlot(args[i], i)) {
        matched[count++] = i;
      }
    }
    positions = Arrays.copyOf(matched, count);
    patterns = Arrays.copyOf(compiled, count);
    if (clause.body() == Atom.TRUE) {
      body = Instruction.PROCEED;
      slots = clause.slots();
    } else {
      BodyCompiler compiler = new BodyCompiler(database, terms, clause.slots());
      body = compiler.compile(clause.body());
      slots = compiler.slots();
      compiler.setOwner(
          predicate.functor(), isGoal ? null : origin(clause, predicate), predicate.isSystem());
    }
  }

  private static @Nullable Origin origin(Clause clause, Predicate predicate) {
    return clause.origin() != null || predicate.isSystem() ? clause.origin() : Origin.ASSERTED;
  }

  /** The code of a clause. Two threads may both compile it, to no harm. */
  public static Code of(Clause clause, Predicate predicate, Database database) {
    if (clause.compiled() instanceof Code code) {
      return code;
    }
    Code code = new Code(clause, predicate, database, false);
    clause.setCompiled(code);
    return code;
  }

  /** The code of a clause that stands for a goal, whose errors are those of the goal's caller. */
  public static Code ofGoal(Clause clause, Predicate predicate, Database database) {
    return new Code(clause, predicate, database, true);
  }

  /** Unifies the head with the arguments at the start of the slots. */
  public boolean matchHead(Term[] frame, Trail trail) {
    for (int i = 0; i < patterns.length; i++) {
      if (!patterns[i].match(frame[positions[i]], frame, trail)) {
        return false;
      }
    }
    return true;
  }
}

package org.multilog.cluster;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.cluster.wire.Decoder;
import org.multilog.cluster.wire.Encoder;
import org.multilog.core.db.Clause;
import org.multilog.core.db.Database;
import org.multilog.core.db.Predicate;
import org.multilog.core.engine.Engine;
import org.multilog.core.load.Distribution;
import org.multilog.core.load.Loader;
import org.multilog.core.region.Definition;
import org.multilog.core.region.Program;
import org.multilog.core.spi.Effect;
import org.multilog.core.strategy.Task;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * A loaded program as a message: the clauses that it has now, whatever put them there. No directive
 * runs again. Builtins and libraries are left out, since every executor has them.
 */
final class ProgramSnapshot {
  /** What lanes see of a predicate that only the driver can run. They fall back on reaching it. */
  private static final Definition ELSEWHERE = new Definition.Control(Effect.DATABASE);

  private static final String SOURCE = "snapshot";

  private ProgramSnapshot() {}

  /** The program as lanes read it, in which a complete table may stand as facts. */
  static byte[] forLanes(Program program) {
    Encoder out = new Encoder().number(0).number(0);
    // A predicate in Java that takes the place of one of ours must hide that on executors too.
    for (Functor functor : program.ownFunctors()) {
      Definition definition = program.definition(functor);
      Definition.Clauses clauses =
          definition instanceof Definition.Clauses found && canTravel(found) ? found : null;
      out.term(functor.name()).number(functor.arity()).flag(clauses != null);
      if (clauses != null) {
        out.flag(clauses.dynamic());
        out.list(clauses.rules(), rule -> write(rule.head(), rule.body(), rule.origin(), "", out));
      }
    }
    return out.toBytes();
  }

  /** The program as unit resolution reads it, with its processes and channels. */
  static byte[] forUnits(Task task, Distribution distribution) {
    Encoder out = new Encoder();
    out.list(distribution.processes(), out::text);
    out.list(
        distribution.channels(),
        each -> out.text(each.from()).term(each.label()).text(each.to()).origin(each.origin()));
    for (Predicate predicate : task.database().ownPredicates()) {
      out.term(predicate.functor().name()).number(predicate.functor().arity());
      out.flag(true).flag(predicate.isDynamic());
      out.list(
          task.clauses(predicate.functor()),
          clause -> {
            String owner = Objects.requireNonNullElse(distribution.owner(clause), "");
            write(clause.head(), clause.body(), clause.origin(), owner, out);
          });
    }
    return out.toBytes();
  }

  /** Loads either kind into an empty engine. */
  static void restore(byte[] snapshot, Engine engine) {
    Database database = engine.service(Database.class);
    Distribution distribution = engine.service(Loader.class).distribution();
    Decoder in = new Decoder(snapshot);
    in.list(in::text).forEach(process -> distribution.declare(SOURCE, process));
    in.list(
            () ->
                new Distribution.Channel(
                    in.text(), in.term(), in.text(), Objects.requireNonNull(in.origin())))
        .forEach(channel -> distribution.declare(SOURCE, channel));
    while (in.hasMore()) {
      Predicate predicate = database.predicateToDefine(Functor.of((Atom) in.term(), in.index()));
      if (!in.flag()) {
        database.setTabling(predicate, () -> ELSEWHERE);
        continue;
      }
      database.declare(predicate, in.flag());
      for (int left = in.index(); left > 0; left--) {
        Term[] fields = in.tuple();
        Clause clause = new Clause(Struct.of(Functor.CLAUSE, fields[0], fields[1]), in.origin());
        database.addClause(predicate, clause);
        if (fields[2] instanceof Atom owner && !owner.name().isEmpty()) {
          distribution.assign(clause, owner.name());
        }
      }
    }
  }

  private static boolean canTravel(Definition.Clauses clauses) {
    try {
      Encoder trial = new Encoder();
      clauses.rules().forEach(rule -> trial.tuple(rule.head(), rule.body()));
      return true;
    } catch (Encoder.Immovable stream) {
      return false;
    }
  }

  private static void write(
      Term head, Term body, @Nullable Origin origin, String owner, Encoder out) {
    out.tuple(head, body, Atom.of(owner)).origin(origin);
  }
}

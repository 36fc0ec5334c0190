package org.multilog.core.sld.regions;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Database;
import org.multilog.core.db.Predicate;
import org.multilog.core.region.Definition;
import org.multilog.core.region.ReadSet;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.Host;
import org.multilog.core.sld.Machine;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;
import org.multilog.core.view.View;

/**
 * Makes a machine call predicates as a region has read them. One that has changed since runs from a
 * copy of its old clauses, so the choice points that it leaves keep the logical update view.
 */
public final class PinnedProgram {
  private static final int CACHED = 64;

  /** What the machines of one read set share. It keeps nothing alive. */
  public final Object token;

  private final ReadSet readSet;
  private final View view;
  private final Database database;
  private final Map<Predicate, ClauseStore> outdated = new HashMap<>();

  /** A direct-mapped cache of the read set, since every call comes here. */
  private final @Nullable Predicate[] predicates = new Predicate[CACHED];

  private final Definition[] definitions = new Definition[CACHED];

  PinnedProgram(ReadSet readSet, Host host) {
    view = host.service(View.class);
    database = host.database();
    this.readSet = readSet;
    token = readSet.token;
  }

  /** Makes a machine read as another read set has, unless it already does. */
  static void follow(Machine machine, ReadSet readSet) {
    if (machine.pinned == null || machine.pinned.readSet != readSet) {
      machine.pin(new PinnedProgram(readSet, machine.host));
    }
  }

  /** Notes a predicate as read, and says whether it still is what was read. */
  public boolean isCurrent(Predicate predicate) {
    Definition read = definition(predicate);
    return stands(predicate, read)
        || (read instanceof Definition.Unknown && isAnonymous(predicate));
  }

  private boolean isAnonymous(Predicate predicate) {
    return database.predicate(predicate.functor()) != predicate;
  }

  /** A query's view of a predicate may differ although the shared one has not changed. */
  private boolean stands(Predicate predicate, Definition read) {
    return predicate.stillHas(read) && !(predicate.isDynamic() && view.differs(predicate));
  }

  /** The state that runs a call as it was, or null if the predicate has not changed. */
  public @Nullable Frame enter(
      Machine machine, Predicate predicate, Term[] args, Frame continuation) {
    Definition pinned = definition(predicate);
    if (stands(predicate, pinned)) {
      return null;
    }
    if (pinned instanceof Definition.Native found) {
      return machine.calls.builtin(found.builtin(), args, continuation);
    }
    ClauseStore store = outdatedClauses(predicate);
    return store == null ? null : machine.resolver.enter(predicate, store, args, continuation);
  }

  /** The clauses that a predicate had, if it has changed. */
  public @Nullable ClauseStore outdatedClauses(Predicate predicate) {
    return definition(predicate) instanceof Definition.Clauses old && !stands(predicate, old)
        ? outdated.computeIfAbsent(predicate, unseen -> store(predicate, old))
        : null;
  }

  private Definition definition(Predicate predicate) {
    int place = predicate.functor().hashCode() & (CACHED - 1);
    if (predicates[place] != predicate) {
      predicates[place] = predicate;
      definitions[place] = readSet.definition(predicate.functor());
    }
    return definitions[place];
  }

  private static ClauseStore store(Predicate predicate, Definition.Clauses clauses) {
    ClauseStore store = new ClauseStore(predicate.functor().arity());
    for (Definition.Rule rule : clauses.rules()) {
      Watch.step(store.size());
      store.add(
          new Clause(Struct.of(Functor.CLAUSE, rule.head(), rule.body()), rule.origin()), true);
    }
    return store;
  }
}

package org.multilog.core.view;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Database;
import org.multilog.core.db.Predicate;
import org.multilog.core.region.Definition;
import org.multilog.core.region.Program;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Footprint;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;

/** The database as one query sees it and changes it. Any thread of that query may use it. */
public final class View implements Program, AutoCloseable {
  /**
   * The state of some predicates, as far as a table that rests on them is concerned.
   *
   * @param own whether it is this query's alone
   */
  public record Revision(long stamp, boolean own) {}

  /** What was handed out for a patched predicate, and what the database had at that time. */
  private record Described(Definition seen, Definition shared) {}

  /** A private clause comes before or after all that are shared. */
  private static final long FIRST_PRIVATE = 1L << 62;

  private final Views views;
  private final Database database;
  private final AtomicLong changes = new AtomicLong();
  private final Set<Predicate> patched = ConcurrentHashMap.newKeySet();
  private volatile boolean isPatched;
  private volatile @Nullable Thread hostCaller;
  private volatile @Nullable Thread reader;

  // Guarded by this.
  private final Layer base;
  private Layer top;
  private final Map<Predicate, Described> described = new HashMap<>();
  private long nextPrivate = FIRST_PRIVATE;

  View(Views views, boolean isolated) {
    this.views = views;
    this.database = views.database;
    this.base = new Layer(null, isolated);
    this.top = base;
  }

  /**
   * Whether a call of a dynamic predicate must ask {@link #clauses}. If not, the clauses that it
   * has already selected from the database are right, as long as their generation has not ended.
   */
  public boolean differs(Predicate predicate) {
    return views.committing || (isPatched && patched.contains(predicate));
  }

  /** The clauses that may match some arguments, given the store that the database has. */
  public ClauseCursor clauses(Predicate predicate, ClauseStore store, Term[] args) {
    int arity = predicate.functor().arity();
    ClauseCursor.Stored shared = new ClauseCursor.Stored(store, args, arity);
    if (!differs(predicate) && shared.generation == store.generation()) {
      return shared;
    }
    synchronized (this) {
      if (!views.committing && shared.generation == store.generation()) {
        return top.over(shared, predicate, args);
      }
    }
    synchronized (views) {
      synchronized (this) {
        return top.over(new ClauseCursor.Stored(store, args, arity), predicate, args);
      }
    }
  }

  /** All clauses of a predicate, loading its library if need be. */
  public List<Clause> clauses(Predicate predicate) {
    List<Clause> clauses = new ArrayList<>();
    if (database.clauses(predicate) != null) {
      for (ClauseCursor cursor = all(predicate); cursor.hasNext(); ) {
        clauses.add(cursor.next());
      }
    }
    return clauses;
  }

  /** The number of clauses of a predicate, given the store that the database has. */
  public int size(Predicate predicate, ClauseStore store) {
    return differs(predicate) ? clauses(predicate).size() : store.size();
  }

  /** Adds a clause as {@code assert/1} does: a new predicate is dynamic, a static one refuses. */
  public void add(Predicate predicate, Clause clause, boolean atEnd) {
    if (clause.body() != Atom.TRUE && views.withAssertedRules.add(predicate)) {
      views.clock.incrementAndGet();
    }
    if (!keepsChangesTo(predicate)) {
      views.add(predicate, clause, atEnd);
      return;
    }
    database.dynamicClauses(predicate);
    synchronized (views) {
      synchronized (this) {
        Patch patch = patchToChange(predicate);
        long position = nextPrivate++;
        patch.add(clause.placedAt(atEnd ? position : -position));
      }
    }
  }

  /** Erases a clause that this view has shown, and says whether it was still there. */
  public boolean erase(Predicate predicate, ClauseStore store, Clause clause) {
    synchronized (views) {
      synchronized (this) {
        Patch patch = isPatched ? base.patch(predicate) : null;
        if (keepsChangesTo(predicate) || (patch != null && patch.retains(clause))) {
          return store == predicate.clauses() && patchToChange(predicate).erase(clause);
        }
      }
      return Math.abs(clause.position()) < FIRST_PRIVATE && views.erase(predicate, store, clause);
    }
  }

  /** Whether what the query does to a predicate stays its own, at least for now. */
  public boolean keepsChangesTo(Predicate predicate) {
    return top.isolating || predicate.isLocal();
  }

  /** Starts a transaction, which must end in {@link #commit} or {@link #rollBack}. */
  public void begin() {
    synchronized (views) {
      synchronized (this) {
        top = new Layer(top, /* isolating= */ true);
        views.isolating.add(this);
      }
    }
  }

  /** Ends the innermost transaction, and makes its changes where it began, all at once. */
  public void commit() {
    synchronized (views) {
      Layer ended = top;
      rollBack();
      views.committing = !top.isolating;
      try {
        for (Predicate predicate : ended.patches.keySet()) {
          Patch patch = ended.patch(predicate);
          if (patch != null) {
            for (Clause clause : patch.erasures()) {
              // What the transaction alone has retained is gone already.
              if (!patch.retains(clause)) {
                erase(predicate, patch.shared, clause);
              }
            }
            for (Clause clause : patch.additions()) {
              add(predicate, clause, clause.position() > 0);
            }
          }
        }
      } finally {
        views.committing = false;
      }
    }
  }

  /** Ends the innermost transaction, and forgets its changes. */
  public void rollBack() {
    synchronized (views) {
      synchronized (this) {
        Layer ended = top;
        top = Objects.requireNonNull(ended.beneath);
        if (!top.isolating) {
          views.isolating.remove(this);
        }
        for (Predicate predicate : ended.patches.keySet()) {
          unpatched(predicate);
        }
      }
    }
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // An unchanged predicate keeps its definition object.
  public Definition definition(Functor functor) {
    Predicate predicate = database.predicate(functor);
    Definition plain = database.definition(functor);
    if (!predicate.isDynamic() || !differs(predicate)) {
      return plain;
    }
    synchronized (views) {
      Definition shared = database.definition(functor);
      synchronized (this) {
        if (!patched.contains(predicate) || !(shared instanceof Definition.Clauses clauses)) {
          return shared;
        }
        Described known = described.get(predicate);
        if (known == null || known.shared != shared) {
          known = new Described(describe(predicate, clauses), shared);
          described.put(predicate, known);
        }
        return known.seen;
      }
    }
  }

  @Override
  public long version() {
    return database.version() + changes.get();
  }

  @Override
  public List<Functor> ownFunctors() {
    return database.ownFunctors();
  }

  /** A number that moves whenever a {@link #revision} may have changed. */
  public long clock() {
    return views.clock.get();
  }

  /** The state of the predicates that a table rests on, or with null of all. */
  public Revision revision(@Nullable Set<Predicate> read) {
    synchronized (views) {
      synchronized (this) {
        Collection<Predicate> predicates = read;
        if (predicates == null || predicates.stream().anyMatch(views.withAssertedRules::contains)) {
          predicates = new HashSet<>(patched);
          predicates.addAll(views.replaced.keySet());
          predicates.addAll(views.updated.keySet());
        }
        long stamp = 0;
        boolean own = false;
        for (Predicate predicate : predicates) {
          stamp = Math.max(stamp, stamp(predicate));
          own |= patched.contains(predicate);
        }
        return new Revision(stamp, own);
      }
    }
  }

  /** Runs the host's code on behalf of the query, which then sees what that code changes. */
  public <T> T callHost(Supplier<T> code) {
    Thread outer = hostCaller;
    hostCaller = Thread.currentThread();
    try {
      return code.get();
    } finally {
      hostCaller = outer;
    }
  }

  /** Notes that this thread has taken the query's latest answer. */
  public void noteReader() {
    reader = Thread.currentThread();
  }

  /** Adds the private clauses of a query. */
  public synchronized void measure(Footprint footprint, int query) {
    for (Layer layer = top; layer != null; layer = layer.beneath) {
      for (Patch patch : layer.patches.values()) {
        patch.measure(footprint, query);
      }
    }
  }

  /** From now on it shows the database as that is. */
  @Override
  public void close() {
    views.close(this);
    synchronized (this) {
      base.patches.clear();
      described.clear();
      patched.clear();
      changes.incrementAndGet();
    }
  }

  /**
   * Whether the query sees a change that the host makes on this thread: if it has called the host,
   * or if its reader feeds it facts between two answers and it has missed nothing so far.
   */
  boolean isAwareOfThisThread(boolean onlyAdding) {
    Thread current = Thread.currentThread();
    return current.equals(hostCaller)
        || (onlyAdding && current.equals(reader) && !top.isolating && patched.isEmpty());
  }

  /** Keeps what it shows of a predicate as it is, although the database is about to change. */
  @SuppressWarnings("ReferenceEquality") // An unchanged predicate keeps its definition object.
  synchronized void overlook(Delta delta, boolean byHost) {
    Predicate predicate = delta.predicate();
    Definition shared = database.definition(predicate.functor());
    Described known = described.get(predicate);
    if (!patched.contains(predicate)) {
      described.put(predicate, new Described(shared, shared));
    } else if (known != null && known.shared != shared) {
      described.remove(predicate);
    }
    Layer layer = top;
    while (layer.beneath != null && (byHost || layer.beneath.isolating)) {
      layer = layer.beneath;
    }
    Patch patch = patch(layer, predicate);
    if (!delta.added().isEmpty()) {
      patch.overlook(delta.added().size());
    }
    for (Clause clause : delta.erased()) {
      patch.retain(clause);
    }
  }

  /** Follows {@link #overlook}. A region that has read the predicate thus sees no change. */
  synchronized void overlooked(Predicate predicate) {
    Described known = described.get(predicate);
    if (known != null) {
      described.put(predicate, new Described(known.seen, database.definition(predicate.functor())));
    }
  }

  /** Shows a change that the host has made at this query's call, and all that came before it. */
  synchronized void catchUp(Predicate predicate) {
    if (!keepsChangesTo(predicate) && base.patches.remove(predicate) != null) {
      unpatched(predicate);
    } else if (patched.contains(predicate)) {
      patch(top, predicate).stamp = views.clock.incrementAndGet();
    }
  }

  private ClauseCursor all(Predicate predicate) {
    Term[] anything = Terms.freshVariables(predicate.functor().arity());
    return clauses(predicate, Objects.requireNonNull(predicate.clauses()), anything);
  }

  private Definition describe(Predicate predicate, Definition.Clauses shared) {
    boolean hasRules = !shared.withBodies().isEmpty();
    for (Layer layer = top; layer != null; layer = layer.beneath) {
      Patch patch = layer.patch(predicate);
      hasRules |= patch != null && patch.hasRules;
    }
    List<Definition.Rule> rules = new ListedRules(all(predicate));
    return new Definition.Clauses(
        rules, true, shared.library(), hasRules ? rules : List.of(), shared.properties());
  }

  private long stamp(Predicate predicate) {
    long stamp = views.updated.getOrDefault(predicate, 0L);
    if (!patched.contains(predicate)) {
      return Math.max(stamp, views.replaced.getOrDefault(predicate, 0L));
    }
    for (Layer layer = top; layer != null; layer = layer.beneath) {
      Patch patch = layer.patch(predicate);
      stamp = Math.max(stamp, patch == null ? 0 : patch.stamp);
    }
    return stamp;
  }

  private Patch patch(Layer layer, Predicate predicate) {
    Patch patch = layer.patch(predicate);
    if (patch == null) {
      ClauseStore shared = Objects.requireNonNull(predicate.clauses());
      int arity = predicate.functor().arity();
      patch = new Patch(shared, arity, nextPrivate, views.clock.incrementAndGet());
      layer.patches.put(predicate, patch);
      patched.add(predicate);
      isPatched = true;
    }
    return patch;
  }

  /** The patch for a change of the query's own. */
  private Patch patchToChange(Predicate predicate) {
    Patch patch = patch(top, predicate);
    if (!patch.isChanged) {
      patch.isChanged = true;
      // An earlier call must no longer take the positions of its clauses for this view's.
      patch.shared.nextGeneration();
    }
    if (predicate.isIncremental()) {
      patch.stamp = views.clock.incrementAndGet();
    }
    described.remove(predicate);
    changes.incrementAndGet();
    return patch;
  }

  private void unpatched(Predicate predicate) {
    boolean remains = false;
    for (Layer layer = top; layer != null; layer = layer.beneath) {
      remains |= layer.patches.containsKey(predicate);
    }
    if (!remains) {
      patched.remove(predicate);
    }
    described.remove(predicate);
    changes.incrementAndGet();
    views.clock.incrementAndGet();
  }
}

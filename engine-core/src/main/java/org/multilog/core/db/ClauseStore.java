package org.multilog.core.db;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.region.Definition;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * The clauses of one predicate. Each change starts a generation, and a call sees the clauses of the
 * generation in which it began. An argument is indexed when a call first needs it to be.
 *
 * <p>A reader takes no lock: it reads {@link #generation}, then {@link #select}s, and starts again
 * if the generation has moved meanwhile.
 */
public final class ClauseStore {
  /** Scanning this many clauses is as quick as hashing. */
  private static final int FEW = 8;

  private static final int MOST_SPARE_SLOTS = 24;

  private final int arity;
  private final Chain all = new Chain();

  /** Those that are not facts. */
  private final Chain withBodies = new Chain();

  /** For each argument its shallow index and then its deep one. Replaced, never changed. */
  private volatile @Nullable ArgumentIndex[] indexes = {};

  private volatile long generation;
  private int frameSize;
  private volatile Clause.@Nullable Compiled compiled;

  /** Counted without a lock: a lost count only delays compiling. */
  private int calls;

  public ClauseStore(int arity) {
    this.arity = arity;
    this.frameSize = arity;
  }

  public long generation() {
    return generation;
  }

  public int size() {
    return all.size;
  }

  /** The length of an argument array that most of the clauses can use as their frame. */
  public int frameSize() {
    return frameSize;
  }

  /** Asks that later calls leave room for a clause with so many slots, within reason. */
  public void reserve(int slots) {
    if (slots > frameSize && slots <= arity + MOST_SPARE_SLOTS) {
      frameSize = slots;
    }
  }

  /** The start of a chain that holds every clause that may match the arguments. */
  public @Nullable Link select(Term[] args) {
    return (all.size <= FEW ? all : shortestChain(args)).first;
  }

  /** What a machine has made of the present clauses as a whole. */
  public Clause.@Nullable Compiled compiled() {
    return compiled;
  }

  public synchronized void setCompiled(Clause.Compiled code, long ofGeneration) {
    if (ofGeneration == generation) {
      compiled = code;
    }
  }

  /** Forgets the compiled code, and any that is being made. */
  synchronized void dropCompiled() {
    begin(generation + 1);
  }

  /** Counts a call, and says whether it is the one that makes so many since the last change. */
  public boolean becomesHot(int hotCalls) {
    return calls < hotCalls && ++calls == hotCalls;
  }

  /** The links to the clauses of a generation that is not yet over. */
  public synchronized List<Link> links(long ofGeneration) {
    List<Link> links = new ArrayList<>(all.size);
    for (Link link = all.first; link != null; link = link.next) {
      if (link.isVisible(ofGeneration)) {
        links.add(link);
      }
    }
    return links;
  }

  public synchronized List<Clause> clauses() {
    List<Clause> clauses = new ArrayList<>(all.size);
    for (Link link : links(generation)) {
      clauses.add(link.clause);
    }
    return clauses;
  }

  /** The present clauses under a name. Taking them costs nothing until they are read. */
  synchronized Definition.Clauses definition(Functor name, boolean dynamic, boolean library) {
    return new Definition.Clauses(
        new Rules(all, generation, name),
        dynamic,
        library,
        new Rules(withBodies, generation, name));
  }

  public synchronized void add(Clause clause, boolean atEnd) {
    long born = generation + 1;
    all.add(new Link(clause, born), atEnd);
    if (clause.body() != Atom.TRUE) {
      withBodies.add(new Link(clause, born), atEnd);
    }
    for (ArgumentIndex index : indexes) {
      if (index != null) {
        index.add(clause, born, atEnd, all.size);
      }
    }
    begin(born);
  }

  /** Removes one of its clauses, and says whether it was still there. */
  synchronized boolean erase(Clause clause) {
    if (clause.erased != Long.MAX_VALUE) {
      return false;
    }
    long next = generation + 1;
    clause.erased = next;
    begin(next);
    all.noteErased();
    if (clause.body() != Atom.TRUE) {
      withBodies.noteErased();
    }
    for (ArgumentIndex index : indexes) {
      if (index != null) {
        index.noteErased(clause);
      }
    }
    return true;
  }

  private void begin(long next) {
    if (compiled != null) {
      compiled = null;
    }
    calls = 0;
    generation = next;
  }

  private Chain shortestChain(Term[] args) {
    Chain best = all;
    for (int i = 0; i < 2 * arity && best.size > FEW; i++) {
      boolean deep = i >= arity;
      Term argument = args[deep ? i - arity : i].deref();
      if (deep ? argument instanceof Struct : !(argument instanceof Var)) {
        Chain chain = index(i).select(argument);
        if (chain != null && chain.size < best.size) {
          best = chain;
        }
      }
    }
    return best;
  }

  private ArgumentIndex index(int number) {
    ArgumentIndex index = usableIndex(number);
    return index != null ? index : build(number);
  }

  private @Nullable ArgumentIndex usableIndex(int number) {
    @Nullable ArgumentIndex[] present = indexes;
    ArgumentIndex index = number < present.length ? present[number] : null;
    return index == null || index.isWorthRebuilding(all.size) ? null : index;
  }

  private synchronized ArgumentIndex build(int number) {
    ArgumentIndex index = usableIndex(number);
    if (index == null) {
      index = new ArgumentIndex(number % arity, number >= arity, all);
      @Nullable ArgumentIndex[] grown = Arrays.copyOf(indexes, 2 * arity);
      grown[number] = index;
      indexes = grown;
    }
    return index;
  }
}

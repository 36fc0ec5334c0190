package org.multilog.core.db;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.region.Definition;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * The clauses of one predicate. Each change starts a generation, and a call sees the clauses of the
 * generation in which it began. An argument is indexed when a call first needs it to be, and so are
 * several together when none tells the clauses apart alone.
 *
 * <p>A reader takes no lock: it reads {@link #generation}, then {@link #select}s, and starts again
 * if the generation has moved meanwhile.
 */
public final class ClauseStore {
  /** Scanning this many clauses is as quick as hashing. */
  private static final int FEW = 8;

  /** Each index takes memory, and time at every change. */
  private static final int MOST_JOINT_INDEXES = 8;

  private static final int DEEP_BIT = Long.SIZE - 1;
  private static final long DEEP = 1L << DEEP_BIT;

  /** An index, whose name has a bit for each of its arguments and one for being {@link #DEEP}. */
  private record Named(long name, ArgumentIndex index) {}

  private final int arity;
  private final Chain all = new Chain(0);

  /** Those that are not facts. */
  private final Chain withBodies = new Chain(0);

  /** Replaced, never changed. */
  private volatile Named[] indexes = {};

  private volatile long generation;
  private PredicateProperties properties = PredicateProperties.MANY;

  public ClauseStore(int arity) {
    this.arity = arity;
  }

  public long generation() {
    return generation;
  }

  public int size() {
    return all.size;
  }

  /** The start of a chain that holds every clause that may match the arguments. */
  public @Nullable Link select(Term[] args) {
    return (all.size <= FEW ? all : shortestChain(args)).first;
  }

  /** The position of one of the present clauses among them, or -1. */
  public int indexOf(Clause clause) {
    int index = 0;
    for (Link link = all.first; link != null; link = link.next) {
      if (link.clause == clause) {
        return link.isVisible(generation) ? index : -1;
      }
      index += link.isVisible(generation) ? 1 : 0;
    }
    return -1;
  }

  /** As {@link #select}, without the present clauses that stand before a position. */
  public synchronized @Nullable Link selectFrom(Term[] args, long index) {
    // The selected chain has the order of the whole one, so the two are walked in step.
    Link selected = select(args);
    long position = 0;
    for (Link link = all.first; link != null; link = link.next) {
      while (selected != null && !selected.isVisible(generation)) {
        selected = selected.next;
      }
      if (link.isVisible(generation) && position++ == index) {
        break;
      }
      selected = selected != null && selected.clause == link.clause ? selected.next : selected;
    }
    return selected;
  }

  /** Starts a generation with the same clauses. */
  public synchronized void nextGeneration() {
    generation = generation + 1;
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

  /** Gives it what its library declares. */
  public synchronized void declare(PredicateProperties declared) {
    properties = declared;
  }

  /** The present clauses under a name. Taking them costs nothing until they are read. */
  synchronized Definition.Clauses definition(Functor name, boolean dynamic, boolean library) {
    return new Definition.Clauses(
        new Rules(all, generation, name),
        dynamic,
        library,
        new Rules(withBodies, generation, name),
        properties);
  }

  public synchronized void add(Clause clause, boolean atEnd) {
    long born = generation + 1;
    all.add(new Link(clause, born), atEnd);
    if (clause.body() != Atom.TRUE) {
      withBodies.add(new Link(clause, born), atEnd);
    }
    for (Named each : indexes) {
      each.index.add(clause, born, atEnd, all.size);
    }
    generation = born;
  }

  /** Removes one of its clauses, and says whether it was still there. */
  public synchronized boolean erase(Clause clause) {
    if (clause.erased != Long.MAX_VALUE) {
      return false;
    }
    long next = generation + 1;
    clause.erased = next;
    generation = next;
    all.noteErased();
    if (clause.body() != Atom.TRUE) {
      withBodies.noteErased();
    }
    for (Named each : indexes) {
      each.index.noteErased(clause);
    }
    return true;
  }

  private Chain shortestChain(Term[] args) {
    long bound = 0;
    for (int i = 0; i < Math.min(arity, DEEP_BIT); i++) {
      bound |= args[i].deref() instanceof Var ? 0 : 1L << i;
    }
    // An index on all that a call gives was made because no argument would do alone.
    ArgumentIndex joint = Long.bitCount(bound) > 1 ? usableIndex(bound | DEEP) : null;
    Chain best = joint == null ? null : joint.select(args);
    return best != null ? best : shortestChain(args, bound);
  }

  private Chain shortestChain(Term[] args, long bound) {
    Chain best = all;
    for (long rest = bound; rest != 0 && best.size > FEW; rest &= rest - 1) {
      best = shorter(best, Long.lowestOneBit(rest), args);
    }
    long keyed = 0;
    for (long rest = bound; rest != 0 && best.size > FEW; rest &= rest - 1) {
      Term argument = args[Long.numberOfTrailingZeros(rest)].deref();
      if ((!(argument instanceof Struct) || index(Long.lowestOneBit(rest) | DEEP).hasKeys())
          && ArgumentIndex.hasDeepKey(argument)) {
        keyed |= Long.lowestOneBit(rest);
        best =
            argument instanceof Struct ? shorter(best, Long.lowestOneBit(rest) | DEEP, args) : best;
      }
    }
    boolean joins =
        best.size > FEW
            && Long.bitCount(keyed) > 1
            && (indexes.length < 2 * arity + MOST_JOINT_INDEXES
                || usableIndex(keyed | DEEP) != null);
    return joins ? shorter(best, keyed | DEEP, args) : best;
  }

  private Chain shorter(Chain best, long name, Term[] args) {
    Chain chain = index(name).select(args);
    return chain != null && chain.size < best.size ? chain : best;
  }

  private ArgumentIndex index(long name) {
    ArgumentIndex index = usableIndex(name);
    return index != null ? index : build(name);
  }

  private @Nullable ArgumentIndex usableIndex(long name) {
    for (Named each : indexes) {
      if (each.name == name) {
        return each.index.isWorthRebuilding(all.size) ? null : each.index;
      }
    }
    return null;
  }

  private synchronized ArgumentIndex build(long name) {
    ArgumentIndex index = usableIndex(name);
    if (index == null) {
      int[] positions = new int[Long.bitCount(name & ~DEEP)];
      long rest = name;
      for (int i = 0; i < positions.length; i++, rest &= rest - 1) {
        positions[i] = Long.numberOfTrailingZeros(rest);
      }
      index = new ArgumentIndex(positions, (name & DEEP) != 0, all);
      List<Named> kept = new ArrayList<>(List.of(new Named(name, index)));
      for (Named each : indexes) {
        if (each.name != name) {
          kept.add(each);
        }
      }
      indexes = kept.toArray(new Named[0]);
    }
    return index;
  }
}

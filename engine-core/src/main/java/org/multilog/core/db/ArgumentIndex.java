package org.multilog.core.db;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * A hash table from the values of one argument to the clauses that may match each. A shallow index
 * looks at the principal functor; a deep one looks into structures.
 */
final class ArgumentIndex {
  private static final int DEEP_SUBTERMS = 256;
  private static final int LINKS_PER_CLAUSE = 8;
  private static final int SPARE_LINKS = 1024;

  private final int position;
  private final boolean deep;
  private final Map<Object, Chain> chains = new ConcurrentHashMap<>();

  /** The clauses without a key, which belong to every chain. */
  private final Chain unkeyed = new Chain();

  /** The size of the predicate when the index was given up as too large, or 0. */
  private volatile int abandonedAt;

  ArgumentIndex(int position, boolean deep, Chain clauses) {
    this.position = position;
    this.deep = deep;
    for (Link link = clauses.copy().first; link != null; link = link.next) {
      add(link.clause, link.born, true, clauses.size);
    }
  }

  /** The clauses that may match a dereferenced argument, or null if the index cannot tell. */
  @Nullable Chain select(Term argument) {
    Object key = abandonedAt == 0 ? key(argument) : null;
    return key == null ? null : chains.getOrDefault(key, unkeyed);
  }

  /** Whether the index was given up, and the predicate has since changed enough to try again. */
  boolean isWorthRebuilding(int clauses) {
    return abandonedAt != 0 && (clauses / 2 > abandonedAt || clauses < abandonedAt / 2);
  }

  void add(Clause clause, long born, boolean atEnd, int clauses) {
    if (abandonedAt != 0) {
      return;
    }
    Object key = key(clause);
    if (key == null) {
      unkeyed.add(new Link(clause, born), atEnd);
      for (Chain chain : chains.values()) {
        chain.add(new Link(clause, born), atEnd);
      }
    } else {
      Chain chain = chains.get(key);
      if (chain == null) {
        chain = unkeyed.copy();
        chains.put(key, chain);
      }
      chain.add(new Link(clause, born), atEnd);
    }
    if ((long) unkeyed.size * chains.size() > (long) LINKS_PER_CLAUSE * clauses + SPARE_LINKS) {
      abandonedAt = clauses;
    }
  }

  void noteErased(Clause clause) {
    if (abandonedAt != 0) {
      return;
    }
    Object key = key(clause);
    if (key == null) {
      unkeyed.noteErased();
      for (Chain chain : chains.values()) {
        chain.noteErased();
      }
      return;
    }
    Chain chain = Objects.requireNonNull(chains.get(key));
    chain.noteErased();
    if (chain.size == unkeyed.size) {
      chains.remove(key);
    }
  }

  private @Nullable Object key(Clause clause) {
    return key(Goals.arguments(clause.head())[position]);
  }

  private @Nullable Object key(Term argument) {
    if (argument instanceof Struct struct) {
      return deep ? hashOfStart(struct) : struct.functor();
    }
    return argument instanceof Var ? null : argument;
  }

  /** A hash of the first subterms, breadth first, or null if there is a variable among them. */
  private static @Nullable Long hashOfStart(Struct root) {
    List<Term> queue = new ArrayList<>();
    queue.add(root);
    long hash = 0;
    for (int i = 0; i < queue.size(); i++) {
      Term term = queue.get(i);
      if (term instanceof Var) {
        return null;
      }
      Object symbol = term;
      if (term instanceof Struct struct) {
        symbol = struct.functor();
        for (int j = 0; j < struct.arity() && queue.size() < DEEP_SUBTERMS; j++) {
          queue.add(struct.arg(j));
        }
      }
      hash = (hash + symbol.hashCode()) * 0x9E3779B97F4A7C15L;
    }
    return hash;
  }
}

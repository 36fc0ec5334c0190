package org.multilog.core.db;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * A hash table from the values of some arguments to the clauses that may match each. A shallow
 * index looks at the principal functor; a deep one looks into structures. Values with the same hash
 * share a chain, and unification tells them apart.
 */
final class ArgumentIndex {
  private static final int DEEP_SUBTERMS = 256;
  private static final int LINKS_PER_CLAUSE = 8;
  private static final int SPARE_LINKS = 1024;

  /** The key of arguments that may match anything. Every other key is odd. */
  private static final long NO_KEY = 0;

  private final int[] positions;
  private final boolean deep;
  private final ChainTable chains = new ChainTable();

  /** The clauses without a key, which belong to every chain. */
  private final Chain unkeyed = new Chain(NO_KEY);

  /** The size of the predicate when the index was given up as too large, or 0. */
  private volatile int abandonedAt;

  ArgumentIndex(int[] positions, boolean deep, Chain clauses) {
    this.positions = positions;
    this.deep = deep;
    for (Link link = clauses.first; link != null; link = link.next) {
      if (link.clause.erased == Long.MAX_VALUE) {
        add(link.clause, link.born, true, clauses.size);
      }
    }
  }

  /** The clauses that may match the arguments of a call, or null if the index cannot tell. */
  @Nullable Chain select(Term[] args) {
    long key = abandonedAt == 0 ? key(args) : NO_KEY;
    return key == NO_KEY ? null : Objects.requireNonNullElse(chains.get(key), unkeyed);
  }

  /** Whether a dereferenced argument has a key in a deep index. */
  static boolean hasDeepKey(Term argument) {
    return argument instanceof Struct struct
        ? hashOfStart(1, struct) != NO_KEY
        : !(argument instanceof Var);
  }

  /** Whether any clause has a key. If not, that of a call is not worth working out. */
  boolean hasKeys() {
    return chains.size() > 0;
  }

  /** Whether the index was given up, and the predicate has since changed enough to try again. */
  boolean isWorthRebuilding(int clauses) {
    return abandonedAt != 0 && (clauses / 2 > abandonedAt || clauses < abandonedAt / 2);
  }

  void add(Clause clause, long born, boolean atEnd, int clauses) {
    if (abandonedAt != 0) {
      return;
    }
    long key = key(Goals.arguments(clause.head()));
    if (key == NO_KEY) {
      unkeyed.add(new Link(clause, born), atEnd);
      for (Chain chain : chains.chains()) {
        chain.add(new Link(clause, born), atEnd);
      }
    } else {
      Chain chain = chains.get(key);
      if (chain == null) {
        chain = unkeyed.copy(key);
        chains.add(chain, unkeyed.size);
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
    long key = key(Goals.arguments(clause.head()));
    if (key == NO_KEY) {
      unkeyed.noteErased();
      for (Chain chain : chains.chains()) {
        chain.noteErased();
      }
    } else {
      Objects.requireNonNull(chains.get(key)).noteErased();
    }
  }

  private long key(Term[] args) {
    long hash = 1;
    for (int i = 0; i < positions.length && hash != NO_KEY; i++) {
      Term argument = args[positions[i]].deref();
      hash =
          deep && argument instanceof Struct struct
              ? hashOfStart(hash, struct)
              : mix(hash, argument);
    }
    return hash;
  }

  /** Adds the first subterms to a hash, breadth first. A variable among them leaves no key. */
  private static long hashOfStart(long before, Struct root) {
    List<Struct> queue = new ArrayList<>();
    long hash = mix(before, root);
    int room = DEEP_SUBTERMS;
    for (int next = -1; next < queue.size() && room > 0; next++) {
      Struct struct = next < 0 ? root : queue.get(next);
      for (int i = 0; i < struct.arity() && room-- > 0; i++) {
        Term argument = struct.arg(i);
        hash = mix(hash, argument);
        if (hash == NO_KEY) {
          return NO_KEY;
        }
        if (argument instanceof Struct inner) {
          queue.add(inner);
        }
      }
    }
    return hash;
  }

  private static long mix(long hash, Term term) {
    if (term instanceof Var) {
      return NO_KEY;
    }
    long symbol =
        term instanceof Int small
            ? small.value()
            : term instanceof Struct struct ? struct.functor().hashCode() : term.hashCode();
    long product = (hash + symbol) * 0x9E3779B97F4A7C15L;
    return (product ^ (product >>> Integer.SIZE)) * 0xD6E8FEB86659FD93L | 1;
  }
}

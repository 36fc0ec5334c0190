package org.multilog.core.db;

import org.jspecify.annotations.Nullable;

/** Clauses in order. Adding at either end and removing any clause take constant amortised time. */
final class Chain {
  /** What an index knows it by. */
  final long key;

  volatile @Nullable Link first;
  int size;
  private @Nullable Link last;
  private int erased;

  Chain(long key) {
    this.key = key;
  }

  void add(Link link, boolean atEnd) {
    size++;
    if (last == null) {
      last = link;
      first = link;
    } else if (atEnd) {
      last.next = link;
      last = link;
    } else {
      link.next = first;
      first = link;
    }
  }

  /** Takes note that one of its clauses has been erased. */
  void noteErased() {
    size--;
    erased++;
    Link start = first;
    while (start != null && start.clause.erased != Long.MAX_VALUE) {
      start = start.next;
      erased--;
    }
    first = start;
    if (start == null) {
      last = null;
    } else if (erased > size) {
      Chain swept = copy(key);
      first = swept.first;
      last = swept.last;
      erased = 0;
    }
  }

  /** A chain of new links to the clauses that have not been erased. */
  Chain copy(long newKey) {
    Chain copy = new Chain(newKey);
    for (Link link = first; link != null; link = link.next) {
      if (link.clause.erased == Long.MAX_VALUE) {
        copy.add(new Link(link.clause, link.born), true);
      }
    }
    return copy;
  }
}

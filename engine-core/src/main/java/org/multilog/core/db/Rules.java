package org.multilog.core.db;

import java.util.AbstractList;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.multilog.core.region.Definition;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Term;

/**
 * The clauses of one generation, listed only when they are first read. A loop that asserts is
 * described afresh at every turn, and listing each time would make it quadratic.
 */
final class Rules extends AbstractList<Definition.Rule> implements RandomAccess {
  private final @Nullable Link first;
  private final int size;
  private final long generation;
  private final Functor name;
  private volatile Definition.Rule @Nullable [] listed;

  Rules(Chain chain, long generation, Functor name) {
    this.first = chain.first;
    this.size = chain.size;
    this.generation = generation;
    this.name = name;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Definition.Rule get(int index) {
    Definition.Rule[] rules = listed;
    if (rules == null) {
      rules = list();
      listed = rules;
    }
    return rules[index];
  }

  private Definition.Rule[] list() {
    Definition.Rule[] rules = new Definition.Rule[size];
    int count = 0;
    for (Link link = first; link != null && count < size; link = link.next) {
      if (link.isVisible(generation)) {
        Clause clause = link.clause;
        rules[count++] =
            new Definition.Rule(renamed(clause.head()), clause.body(), clause.origin());
      }
    }
    return rules;
  }

  /** A library's clauses serve under more than one name. */
  private Term renamed(Term head) {
    return Goals.is(head, name) ? head : Goals.of(name, Goals.arguments(head));
  }
}

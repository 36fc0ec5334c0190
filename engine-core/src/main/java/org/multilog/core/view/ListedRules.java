package org.multilog.core.view;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import org.multilog.core.db.Clause;
import org.multilog.core.region.Definition.Rule;

/** The clauses of a cursor, listed only when they are first read. */
final class ListedRules extends AbstractList<Rule> implements RandomAccess {
  private final ClauseCursor cursor;
  private final List<Rule> rules = new ArrayList<>();

  ListedRules(ClauseCursor cursor) {
    this.cursor = cursor;
  }

  @Override
  public int size() {
    return listed().size();
  }

  @Override
  public Rule get(int index) {
    return listed().get(index);
  }

  private synchronized List<Rule> listed() {
    while (cursor.hasNext()) {
      Clause clause = cursor.next();
      rules.add(new Rule(clause.head(), clause.body(), clause.origin()));
    }
    return rules;
  }
}

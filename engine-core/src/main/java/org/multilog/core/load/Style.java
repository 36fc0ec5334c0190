package org.multilog.core.load;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Predicate;
import org.multilog.core.syntax.ReadTerm;
import org.multilog.core.term.Functor;

/** The warnings about a source that is valid but probably not what was meant. */
final class Style {
  boolean checksSingletons = true;
  boolean checksContiguity = true;

  private final Load load;
  private final Set<Functor> seen = new HashSet<>();
  private final Set<Functor> scattered = new HashSet<>();
  private @Nullable Functor last;

  Style(Load load) {
    this.load = load;
  }

  void allowScattering(Functor functor) {
    scattered.add(functor);
  }

  /** Forgets which predicates have had clauses. */
  void startAfresh() {
    seen.clear();
    last = null;
  }

  void checkSingletons(ReadTerm read) {
    if (!checksSingletons || read.singletons().isEmpty()) {
      return;
    }
    List<String> names = new ArrayList<>();
    for (String name : read.singletons()) {
      if (!name.startsWith("_")) {
        names.add(name);
      }
    }
    if (!names.isEmpty()) {
      String noun = names.size() == 1 ? "singleton variable " : "singleton variables ";
      load.warn(noun + String.join(", ", names));
    }
  }

  /** Warns, once for each predicate, of a clause that is apart from the earlier ones. */
  void checkContiguity(Predicate predicate) {
    Functor functor = predicate.functor();
    if (functor != last
        && !seen.add(functor)
        && checksContiguity
        && !predicate.isDynamic()
        && scattered.add(functor)) {
      load.warn("the clauses of " + functor + " are not together: declare it discontiguous");
    }
    last = functor;
  }
}

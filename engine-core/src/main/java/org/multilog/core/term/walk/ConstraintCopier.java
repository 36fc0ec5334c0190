package org.multilog.core.term.walk;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Attributed;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** Copies terms with the attributes of their variables, and all that those lead to. */
final class ConstraintCopier extends Copier {
  /** Each original whose attributes are yet to be copied, and then its copy. */
  private @Nullable Deque<Attributed> pending;

  Term copyWithConstraints(Term term) {
    Term copy = copy(term);
    while (pending != null && !pending.isEmpty()) {
      Attributed original = pending.remove();
      pending.remove().initialize(copy(original.attributes()));
    }
    return copy;
  }

  @Override
  protected Term replacement(Var original) {
    if (!(original instanceof Attributed attributed) || attributed.attributes() == Atom.NIL) {
      return super.replacement(original);
    }
    Var blank = attributed.blank();
    pending = pending != null ? pending : new ArrayDeque<>();
    pending.add(attributed);
    pending.add((Attributed) blank);
    return blank;
  }
}

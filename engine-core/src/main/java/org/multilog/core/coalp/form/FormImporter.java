package org.multilog.core.coalp.form;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** Makes forms of acyclic terms. Within one importer a variable always has the same form. */
public final class FormImporter {
  private final IdentityHashMap<Term, Form> forms = new IdentityHashMap<>();

  public Form formOf(Term term) {
    Deque<Term> pending = new ArrayDeque<>();
    pending.push(term.deref());
    while (true) {
      Term next = pending.element();
      Form form = forms.get(next);
      if (form == null) {
        form = next instanceof Struct struct ? compound(struct, pending) : leaf(next);
      }
      if (form != null) {
        forms.put(pending.pop(), form);
        if (pending.isEmpty()) {
          return form;
        }
      }
    }
  }

  private static Form leaf(Term term) {
    return term instanceof Var ? Form.variable() : Form.constant(term);
  }

  /** Null if some arguments must be imported first, which are then pending. */
  private @Nullable Form compound(Struct struct, Deque<Term> pending) {
    Form[] args = new Form[struct.arity()];
    int before = pending.size();
    for (int i = 0; i < args.length; i++) {
      Form arg = forms.get(struct.arg(i));
      if (arg == null) {
        pending.push(struct.arg(i));
      } else {
        args[i] = arg;
      }
    }
    return pending.size() == before ? Form.compound(struct.functor(), args) : null;
  }
}

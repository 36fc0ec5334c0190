package org.multilog.core.coalp.form;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.TermWriter;
import org.multilog.core.syntax.VariableNames;
import org.multilog.core.syntax.WriteOptions;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/** Questions about whole forms, and the way back to terms. */
public final class Forms {
  private static final int DEEPEST_SHOWN = 12;

  private record Unfilled(Form form, Struct struct) {}

  private Forms() {}

  /** The variables of a form, in order of first occurrence. */
  public static Set<Form> variables(Form form) {
    return variables(List.of(form));
  }

  /** The variables of some forms, in order of first occurrence. */
  public static Set<Form> variables(List<Form> roots) {
    Set<Form> variables = new LinkedHashSet<>();
    Set<Form> entered = new HashSet<>();
    Deque<Form> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Form form = pending.pop();
      if (form.isVariable()) {
        variables.add(form);
      } else if (!form.isGround() && entered.add(form)) {
        for (int i = form.arity() - 1; i >= 0; i--) {
          pending.push(form.arg(i));
        }
      }
    }
    return variables;
  }

  /** A key that is equal for forms that differ only in the names of their variables. */
  public static Form variantKey(Form form) {
    if (form.isGround()) {
      return form;
    }
    Substitution numbering = new Substitution();
    int number = 0;
    for (Form variable : variables(form)) {
      numbering.bind(variable, Form.constant(number++));
    }
    return numbering.apply(form);
  }

  /** A term with fresh variables. */
  public static Term toTerm(Form form) {
    return toTerm(form, new IdentityHashMap<>());
  }

  private static Term toTerm(Form root, IdentityHashMap<Form, Term> terms) {
    Deque<Unfilled> pending = new ArrayDeque<>();
    Term result = outline(root, terms, pending);
    while (!pending.isEmpty()) {
      Unfilled next = pending.pop();
      for (int i = 0; i < next.form.arity(); i++) {
        next.struct.fill(i, outline(next.form.arg(i), terms, pending));
      }
    }
    return result;
  }

  /** Writes forms for a person, naming a variable alike in all of them and eliding deep parts. */
  public static Function<Form, String> writer(Syntax syntax) {
    IdentityHashMap<Form, Term> terms = new IdentityHashMap<>();
    Map<Var, String> names = new HashMap<>();
    WriteOptions options = WriteOptions.writeq().variableNames(names).maxDepth(DEEPEST_SHOWN);
    return form -> {
      Term term = toTerm(form, terms);
      for (Form variable : variables(form)) {
        names.putIfAbsent((Var) toTerm(variable, terms), VariableNames.letter(names.size()));
      }
      return TermWriter.write(term, syntax, options);
    };
  }

  private static Term outline(
      Form form, IdentityHashMap<Form, Term> terms, Deque<Unfilled> pending) {
    if (form.symbol() instanceof Term constant) {
      return constant;
    }
    Term term = terms.get(form);
    if (term == null) {
      if (form.symbol() instanceof Functor functor) {
        Struct struct = Struct.unfilled(functor);
        pending.push(new Unfilled(form, struct));
        term = struct;
      } else {
        term = Terms.freshVariable();
      }
      terms.put(form, term);
    }
    return term;
  }
}

package org.multilog.core.coalp.program;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.multilog.core.coalp.form.Form;
import org.multilog.core.coalp.form.FormUnifier;
import org.multilog.core.coalp.form.Forms;
import org.multilog.core.coalp.form.Rewriter;
import org.multilog.core.coalp.form.Substitution;
import org.multilog.core.term.Origin;

/** A clause as the template of one or-node and its goals. No tree ever holds its own variables. */
public final class ClauseTree {
  private final Form head;
  private final List<TreeGoal> body;
  private final @Nullable Origin place;
  private final List<Form> headVariables;

  /** The variables that occur in the body alone. */
  private final List<Form> localVariables;

  ClauseTree(Form head, List<TreeGoal> body, @Nullable Origin place) {
    this.head = head;
    this.body = body;
    this.place = place;
    Set<Form> inHead = head.isGround() ? Set.of() : Forms.variables(head);
    Set<Form> local = new LinkedHashSet<>();
    for (TreeGoal goal : body) {
      local.addAll(Forms.variables(goal.atom()));
    }
    local.removeAll(inHead);
    headVariables = List.copyOf(inHead);
    localVariables = List.copyOf(local);
  }

  public Form head() {
    return head;
  }

  public List<TreeGoal> body() {
    return body;
  }

  public @Nullable Origin place() {
    return place;
  }

  /** The head with fresh variables. */
  public Form freshHead() {
    Substitution renaming = new Substitution();
    for (Form variable : headVariables) {
      renaming.bind(variable, Form.variable());
    }
    return renaming.apply(head);
  }

  /** The most general unifier of an atom and a fresh copy of the head, or else null. */
  public @Nullable Substitution unifier(Form atom) {
    return FormUnifier.unify(freshHead(), atom);
  }

  /** Whether the head unifies with an atom that holds none of the clause's own variables. */
  public boolean unifies(Form atom) {
    return FormUnifier.unify(head, atom) != null;
  }

  /**
   * The atoms of the body if an atom is an instance of the head, or else null.
   *
   * @param fresh makes what stands for each variable that the head does not bind
   */
  public Form @Nullable [] match(Form atom, Supplier<Form> fresh) {
    Substitution matcher = FormUnifier.match(head, atom);
    if (matcher == null) {
      return null;
    }
    for (Form variable : localVariables) {
      matcher.bind(variable, fresh.get());
    }
    Rewriter rewriter = new Rewriter(matcher);
    Form[] atoms = new Form[body.size()];
    for (int i = 0; i < atoms.length; i++) {
      atoms[i] = rewriter.rewrite(body.get(i).atom());
    }
    return atoms;
  }
}

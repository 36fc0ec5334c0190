package org.multilog.core.coalp.form;

import org.jspecify.annotations.Nullable;

/** Term matching, which builds a tree, and unification, which leads from one tree to the next. */
public final class FormUnifier {
  private FormUnifier() {}

  /** What makes a pattern equal to a form that shares no variable with it, or else null. */
  public static @Nullable Substitution match(Form pattern, Form form) {
    Substitution matcher = new Substitution();
    Pairs pairs = new Pairs(pattern, form);
    do {
      if (!matchRoots(pairs, matcher)) {
        return null;
      }
    } while (pairs.advance());
    return matcher;
  }

  /**
   * The most general unifier, with the occurs check, or else null. Of two variables it binds the
   * left one.
   */
  public static @Nullable Substitution unify(Form left, Form right) {
    Substitution unifier = new Substitution();
    Pairs pairs = new Pairs(left, right);
    do {
      pairs.left = unifier.follow(pairs.left);
      pairs.right = unifier.follow(pairs.right);
      if (!unifyRoots(pairs, unifier)) {
        return null;
      }
    } while (pairs.advance());
    return unifier;
  }

  private static boolean matchRoots(Pairs pairs, Substitution matcher) {
    if (pairs.left.isGround()) {
      return pairs.left.equals(pairs.right);
    }
    if (!pairs.left.isFlexible()) {
      return pairs.descend();
    }
    Form earlier = matcher.valueOf(pairs.left);
    if (earlier == null) {
      matcher.bind(pairs.left, pairs.right);
    }
    return earlier == null || earlier.equals(pairs.right);
  }

  private static boolean unifyRoots(Pairs pairs, Substitution unifier) {
    if (pairs.left.isFlexible()) {
      return bind(pairs.left, pairs.right, unifier);
    }
    if (pairs.right.isFlexible()) {
      return bind(pairs.right, pairs.left, unifier);
    }
    return (pairs.left.isGround() && pairs.right.isGround())
        ? pairs.left.equals(pairs.right)
        : pairs.descend();
  }

  private static boolean bind(Form variable, Form value, Substitution unifier) {
    if (variable.equals(value)) {
      return true;
    }
    Form instance = unifier.apply(value);
    if (occurs(variable, instance)) {
      return false;
    }
    unifier.bind(variable, instance);
    return true;
  }

  private static boolean occurs(Form variable, Form form) {
    return (variable.mask() & form.mask()) != 0 && Forms.variables(form).contains(variable);
  }
}

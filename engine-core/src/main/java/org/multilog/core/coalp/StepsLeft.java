package org.multilog.core.coalp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.multilog.core.coalp.form.Form;
import org.multilog.core.coalp.form.Forms;

/**
 * A lower bound on the steps that a tree needs to succeed. A step binds the variables of one atom,
 * so leaves of the root that have no variable in common need a step each.
 */
final class StepsLeft {
  /** Looking at more leaves would cost each step of a wide tree more than it saves. */
  private static final int MOST_COUNTED = 32;

  private StepsLeft() {}

  static int atLeast(AndNode root) {
    List<Form> independent = new ArrayList<>();
    long mask = 0;
    for (AndNode goal : root.alternatives[0]) {
      if (goal.alternatives.length == 0 && independent.size() < MOST_COUNTED) {
        Form atom = Objects.requireNonNull(goal.subgoal).atom();
        if ((mask & atom.mask()) == 0 || isIndependent(atom, independent)) {
          independent.add(atom);
          mask |= atom.mask();
        }
      }
    }
    return Math.max(1, independent.size());
  }

  private static boolean isIndependent(Form atom, List<Form> others) {
    for (Form other : others) {
      if ((atom.mask() & other.mask()) != 0
          && !Collections.disjoint(Forms.variables(atom), Forms.variables(other))) {
        return false;
      }
    }
    return true;
  }
}

package org.multilog.core.coalp;

import org.multilog.core.coalp.form.Form;
import org.multilog.core.coalp.program.TreeGoal;

/** An instance of a goal of a clause tree. */
record GoalInstance(Form atom, TreeGoal template) {}

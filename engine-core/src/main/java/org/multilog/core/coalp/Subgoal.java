package org.multilog.core.coalp;

import org.multilog.core.coalp.form.Form;
import org.multilog.core.coalp.program.Goal;

/** An instance of a goal of a clause tree. */
record Subgoal(Form atom, Goal template) {}

package org.multilog.core.engine;

import java.util.Map;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** A goal, and its named variables in the order of the text. Running the goal binds them. */
public record ParsedGoal(Term goal, Map<String, Var> variables) {}

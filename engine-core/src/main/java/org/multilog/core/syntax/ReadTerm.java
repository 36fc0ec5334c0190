package org.multilog.core.syntax;

import java.util.List;
import java.util.Map;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * A term as it was read.
 *
 * @param variables the named variables, in the order in which they first appear
 * @param singletons the names that appear once, those that start with an underscore included
 * @param line where the term starts, counted from 1 like the column
 */
public record ReadTerm(
    Term term, Map<String, Var> variables, List<String> singletons, int line, int column) {}

package org.multilog.core.engine;

import java.util.List;
import java.util.function.UnaryOperator;
import org.multilog.core.term.Term;

/**
 * A search that has not begun, and so may still be given a cluster.
 *
 * @param names those of the variables that an answer shows
 * @param translation makes an exception of the API from one of the engine
 */
public record UnstartedSearch(
    Engine engine,
    Term goal,
    List<String> names,
    List<Term> variables,
    long limit,
    Budget budget,
    UnaryOperator<RuntimeException> translation) {}

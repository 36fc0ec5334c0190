/**
 * Symbolic execution. It follows the goals of a state through clauses, choices and control
 * constructs, until every path has failed or come to an exit.
 */
@NullMarked
package org.multilog.core.plan.exec;

import org.jspecify.annotations.NullMarked;

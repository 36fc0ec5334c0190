/**
 * One path of symbolic execution: its goals, scopes, bindings and mask, the clauses that it reads,
 * and multi-unification.
 */
@NullMarked
package org.multilog.core.plan.path;

import org.jspecify.annotations.NullMarked;

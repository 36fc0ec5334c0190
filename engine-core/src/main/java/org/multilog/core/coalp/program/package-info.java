/**
 * A program as clause trees: each goal of a body refers to the clauses whose heads unify with it.
 *
 * <p>It may touch {@code coalp.form}, {@code strategy} and what is beneath them.
 */
@NullMarked
package org.multilog.core.coalp.program;

import org.jspecify.annotations.NullMarked;

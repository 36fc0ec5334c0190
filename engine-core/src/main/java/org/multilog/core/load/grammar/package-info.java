/**
 * The translation of grammar rules into clauses.
 *
 * <p>It touches terms and the builtin contracts.
 */
@NullMarked
package org.multilog.core.load.grammar;

import org.jspecify.annotations.NullMarked;

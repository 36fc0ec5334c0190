/**
 * Turns source texts into predicates: the user's programs, with their directives and diagnostics,
 * and the engine's own libraries.
 *
 * <p>It touches the database, the syntax and the builtins, and runs directives through a solver.
 */
@NullMarked
package org.multilog.core.load;

import org.jspecify.annotations.NullMarked;

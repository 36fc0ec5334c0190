/**
 * The builtins that work on the state of a query or of its engine: counting and repeating, mutable
 * terms, global variables, attributes, flags and the clock.
 *
 * <p>It touches the sequential machine and what that touches, and the syntax flags.
 */
@NullMarked
package org.multilog.core.builtin.control;

import org.jspecify.annotations.NullMarked;

/**
 * The builtins that evaluate and compare numbers.
 *
 * <p>It touches terms, the builtin contracts and arithmetic.
 */
@NullMarked
package org.multilog.core.builtin.math;

import org.jspecify.annotations.NullMarked;

/**
 * Arithmetic: the evaluable functions and the comparisons, on unbounded integers and floats.
 *
 * <p>It touches terms and the builtin contracts.
 */
@NullMarked
package org.multilog.core.arith;

import org.jspecify.annotations.NullMarked;

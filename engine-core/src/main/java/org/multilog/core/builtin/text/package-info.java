/**
 * The builtins for atoms, strings and characters. Lengths and positions count code points.
 *
 * <p>It touches terms, the builtin contracts, syntax and, for one destination, streams.
 */
@NullMarked
package org.multilog.core.builtin.text;

import org.jspecify.annotations.NullMarked;

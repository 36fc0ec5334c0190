/**
 * The builtins for streams, characters, reading, writing, {@code format/2} and operators.
 *
 * <p>It touches terms, the builtin contracts, arithmetic, syntax and streams.
 */
@NullMarked
package org.multilog.core.builtin.io;

import org.jspecify.annotations.NullMarked;

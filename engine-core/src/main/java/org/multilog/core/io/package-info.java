/**
 * Streams, the files behind them, and messages for people.
 *
 * <p>{@link org.multilog.core.io.Streams} belongs to an engine and {@link
 * org.multilog.core.io.CurrentStreams} to a query. It touches terms, the builtin contracts and
 * syntax.
 */
@NullMarked
package org.multilog.core.io;

import org.jspecify.annotations.NullMarked;

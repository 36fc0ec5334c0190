/**
 * The builtins beneath the libraries for data: CSV, JSON, tables as facts, dates and the file
 * system. The readers work on a {@code TextCursor}, and refuse bad text with a {@link
 * org.multilog.core.builtin.data.BadData}.
 */
@NullMarked
package org.multilog.core.builtin.data;

import org.jspecify.annotations.NullMarked;

/**
 * The formats in which answers and statistics are printed.
 *
 * <p>It touches only the public API.
 */
@NullMarked
package org.multilog.cli.format;

import org.jspecify.annotations.NullMarked;

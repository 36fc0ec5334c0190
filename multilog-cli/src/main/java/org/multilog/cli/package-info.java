/**
 * The {@code multilog} command.
 *
 * <p>It touches the engine only through the public API.
 */
@NullMarked
package org.multilog.cli;

import org.jspecify.annotations.NullMarked;

/**
 * The terminal of the interactive top level: editing, history and completion.
 *
 * <p>It touches only JLine, which no other command loads.
 */
@NullMarked
package org.multilog.cli.repl;

import org.jspecify.annotations.NullMarked;

/**
 * The commands and options, and the parsing of a command line.
 *
 * <p>It touches only the public API, picocli, and JLine's edit distance.
 */
@NullMarked
package org.multilog.cli.args;

import org.jspecify.annotations.NullMarked;

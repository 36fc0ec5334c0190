/**
 * The commands and options, and the parsing of a command line.
 *
 * <p>It touches only the public API and picocli.
 */
@NullMarked
package org.multilog.cli.args;

import org.jspecify.annotations.NullMarked;

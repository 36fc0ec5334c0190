/**
 * {@code multilog bench}: measures this machine, and reports as a table, as JSON and as a page.
 *
 * <p>It measures whole queries through the public API, so each figure is one that a program gets.
 */
@NullMarked
package org.multilog.cli.bench;

import org.jspecify.annotations.NullMarked;

/**
 * The table of example programs, and a small application that embeds the engine.
 *
 * <p>It touches only the public API.
 */
@NullMarked
package org.multilog.examples;

import org.jspecify.annotations.NullMarked;

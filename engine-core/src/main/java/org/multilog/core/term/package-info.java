/**
 * The terms that the engine computes with, and the errors that carry them.
 *
 * <p>This is the bottom layer: it touches nothing but the JDK.
 */
@NullMarked
package org.multilog.core.term;

import org.jspecify.annotations.NullMarked;

/**
 * Compiles a hot static predicate to a JVM class, which leaves the same frames and choice points as
 * the interpreter.
 */
@NullMarked
package org.multilog.core.sld.jit;

import org.jspecify.annotations.NullMarked;

/**
 * Compiles hot code to JVM methods that make {@linkplain org.multilog.core.sld.direct direct
 * calls}: a small static predicate as a whole, a clause of any other predicate, or the rest of a
 * clause from a place at which frames often go on.
 */
@NullMarked
package org.multilog.core.sld.jit;

import org.jspecify.annotations.NullMarked;

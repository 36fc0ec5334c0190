/**
 * Calls that run on the Java stack, with no frame and no choice point.
 *
 * <p>A direct call keeps its continuation and its alternatives in Java's local variables, and
 * reports a {@link org.multilog.core.sld.direct.CallResult}. Most calls fail or succeed for good,
 * and so never allocate either. A call that succeeds with alternatives left, that nests too deep,
 * or that meets what only the interpreter can do, returns through all its callers. Each of them
 * adds what it has left to do to the {@link org.multilog.core.sld.direct.DeferredState}, which then
 * becomes the very frames and choice points that the interpreter would have had.
 */
@NullMarked
package org.multilog.core.sld.direct;

import org.jspecify.annotations.NullMarked;

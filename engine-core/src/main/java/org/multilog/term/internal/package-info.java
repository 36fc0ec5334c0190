/**
 * Conversions between the immutable terms of the API, the engine's own terms and Java values.
 *
 * <p>It is part of {@code org.multilog.term} that the API needs and users must not see, so the
 * module does not export it.
 */
@NullMarked
package org.multilog.term.internal;

import org.jspecify.annotations.NullMarked;

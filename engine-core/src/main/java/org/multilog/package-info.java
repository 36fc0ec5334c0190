/**
 * The Java API of MultiLog. Start at {@link org.multilog.MultiLog}.
 *
 * <p>This is the top layer: it wraps {@code org.multilog.core.engine}, and shows none of the types
 * beneath it.
 */
@NullMarked
package org.multilog;

import org.jspecify.annotations.NullMarked;

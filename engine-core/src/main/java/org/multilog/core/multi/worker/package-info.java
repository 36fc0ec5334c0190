/** The loop that advances levels, and the threads that share a region. */
@NullMarked
package org.multilog.core.multi.worker;

import org.jspecify.annotations.NullMarked;

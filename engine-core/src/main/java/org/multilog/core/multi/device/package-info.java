/** Gives a region to a back end that keeps the whole search on its device. */
@NullMarked
package org.multilog.core.multi.device;

import org.jspecify.annotations.NullMarked;

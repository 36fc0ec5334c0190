/** Gives a region to a cluster, and runs a part of one on a cluster's executor. */
@NullMarked
package org.multilog.core.multi.remote;

import org.jspecify.annotations.NullMarked;

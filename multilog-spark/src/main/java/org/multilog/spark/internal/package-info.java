/** Spark as a {@link org.multilog.cluster.Platform}: its jobs, broadcasts and shuffles. */
@NullMarked
package org.multilog.spark.internal;

import org.jspecify.annotations.NullMarked;

/** The bytes in which terms travel between the driver and the executors. It knows no Spark. */
@NullMarked
package org.multilog.spark.wire;

import org.jspecify.annotations.NullMarked;

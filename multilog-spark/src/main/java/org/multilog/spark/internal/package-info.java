/**
 * The driver's and the executors' sides of a query. Spark schedules, carries and retries; this
 * package decides what a task is, and puts the results in Prolog's order.
 */
@NullMarked
package org.multilog.spark.internal;

import org.jspecify.annotations.NullMarked;

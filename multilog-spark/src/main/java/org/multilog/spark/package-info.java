/**
 * Runs queries on Apache Spark. Start at {@link org.multilog.spark.MultiLogSpark}. The packages
 * beneath this one are no part of the API.
 */
@NullMarked
package org.multilog.spark;

import org.jspecify.annotations.NullMarked;

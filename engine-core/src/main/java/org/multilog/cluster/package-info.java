/**
 * The one interface between the engine and a cluster, such as Spark. It is no part of the API.
 *
 * <p>A cluster implements {@link org.multilog.cluster.Platform}, and starts a {@link
 * org.multilog.cluster.ClusterQuery} on it. The platform schedules, carries bytes and retries. This
 * package decides what a task is, and puts the results in Prolog's order.
 */
@NullMarked
package org.multilog.cluster;

import org.jspecify.annotations.NullMarked;

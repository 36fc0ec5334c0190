/**
 * Shares a region between threads, and puts its answers back in Prolog's order. It serves lanes and
 * sequential machines alike, and knows neither.
 */
@NullMarked
package org.multilog.core.region.schedule;

import org.jspecify.annotations.NullMarked;

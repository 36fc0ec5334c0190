/**
 * Assembles an engine from the layers beneath it, and runs its queries within their limits. This is
 * where the sequential machine and the multi machine meet.
 *
 * <p>It may touch every other package of the core. Only the API touches it.
 */
@NullMarked
package org.multilog.core.engine;

import org.jspecify.annotations.NullMarked;

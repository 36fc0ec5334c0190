package org.multilog.core.lane;

import org.jspecify.annotations.Nullable;

/**
 * Something that a back end could run on.
 *
 * @param problem why it cannot be used, or null if it can
 */
public record BackendDevice(
    String backend, String name, String details, @Nullable String problem) {}

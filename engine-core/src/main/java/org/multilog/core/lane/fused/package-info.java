/**
 * Compiles runs of a hot lane program to JVM loops that keep their values in registers. Whether the
 * JIT compiler vectorises such a loop is not known beforehand, so each is warmed up and timed on a
 * thread of its own, and is used only if it has beaten the loops of its single operations.
 */
@NullMarked
package org.multilog.core.lane.fused;

import org.jspecify.annotations.NullMarked;

package org.multilog.core.engine;

import java.io.InputStream;
import java.io.Writer;
import org.multilog.core.load.SourceMessage;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.spi.Permissions;

/**
 * What is fixed when an engine is made.
 *
 * @param strategy {@link #SLD}, or the name of another strategy
 * @param steps the most steps in a derivation, for a strategy that counts them
 * @param unguarded whether CoALP runs a program that fails its guardedness checks
 * @param memory the bytes that one query may hold, or {@link #DEFAULT_MEMORY}
 * @param listener hears of the warnings; errors are thrown
 */
public record Settings(
    LaneSettings lanes,
    DisjMode disj,
    String strategy,
    long steps,
    boolean unguarded,
    long memory,
    Permissions permissions,
    InputStream in,
    Writer out,
    Writer err,
    SourceMessage.Listener listener) {
  /** The strategy of Prolog. */
  public static final String SLD = "sld";

  /** Half of the heap, and at most 3 GiB. */
  public static final long DEFAULT_MEMORY = 0;

  /** Terms take up to three times their bytes in SWI-Prolog, whose stacks have 1 GB. */
  private static final long MOST_DEFAULT_BYTES = 3L << 30;

  long memoryBytes() {
    return memory != DEFAULT_MEMORY
        ? memory
        : Math.min(Runtime.getRuntime().maxMemory() / 2, MOST_DEFAULT_BYTES);
  }
}

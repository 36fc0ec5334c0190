package org.multilog.opencl;

import org.multilog.opencl.driver.Buffer;
import org.multilog.opencl.driver.Shape;

/**
 * Columns of lanes in a buffer.
 *
 * @param start the word of the first lane of the first column
 * @param stride the words from one column to the next
 */
record DeviceColumns(Buffer buffer, int start, int stride) {
  /** Borrows room for some columns. */
  static DeviceColumns take(BufferPool pool, int columns, int lanes) {
    int stride = Shape.stride(lanes);
    return new DeviceColumns(pool.take((long) columns * stride), 0, stride);
  }

  /** The same columns without their first lanes. */
  DeviceColumns from(int lane) {
    return new DeviceColumns(buffer, start + lane, stride);
  }
}

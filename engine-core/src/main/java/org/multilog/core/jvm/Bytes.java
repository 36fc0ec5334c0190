package org.multilog.core.jvm;

import java.util.Arrays;

/** A growing buffer of big-endian numbers. */
final class Bytes {
  private byte[] bytes = new byte[256];
  private int size;

  int size() {
    return size;
  }

  Bytes put8(int value) {
    if (size == bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * size);
    }
    bytes[size++] = (byte) value;
    return this;
  }

  Bytes put16(int value) {
    return put8(value >> 8).put8(value);
  }

  Bytes put32(int value) {
    return put16(value >> 16).put16(value);
  }

  Bytes put(Bytes other) {
    for (int i = 0; i < other.size; i++) {
      put8(other.bytes[i]);
    }
    return this;
  }

  void set16(int position, int value) {
    bytes[position] = (byte) (value >> 8);
    bytes[position + 1] = (byte) value;
  }

  byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }
}

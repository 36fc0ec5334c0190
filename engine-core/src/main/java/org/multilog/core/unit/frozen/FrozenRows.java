package org.multilog.core.unit.frozen;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.BigInt;
import org.multilog.core.term.Str;
import org.multilog.core.term.Term;

/** Measures of a row of frozen terms. */
final class FrozenRows {
  private static final int MIXER = 0x9E3779B1;
  private static final int BYTES_PER_ARRAY = 16;
  private static final int BYTES_PER_CELL = 12;

  private FrozenRows() {}

  /** Unlike {@link Arrays#hashCode}, this keeps pairs of small integers apart. */
  static int hash(@Nullable Term[] cells) {
    int hash = 0;
    for (Term cell : cells) {
      hash = (Integer.rotateLeft(hash, 13) + Objects.hashCode(cell)) * MIXER;
    }
    return hash;
  }

  /** An estimate of the row's bytes, without those of its structures. */
  static long bytes(@Nullable Term[] cells) {
    long bytes = BYTES_PER_ARRAY + (long) BYTES_PER_CELL * cells.length;
    for (Term cell : cells) {
      if (cell instanceof BigInt number) {
        bytes += number.value().bitLength() / Byte.SIZE;
      } else if (cell instanceof Str text) {
        bytes += text.value().length();
      }
    }
    return bytes;
  }
}

package org.multilog.core.term;

/** Where a clause was written. Lines and columns count from 1; a line of 0 means the whole file. */
public record Origin(String file, int line, int column) {
  /** Stands for a clause of the program that no source text holds, since it was asserted. */
  public static final Origin ASSERTED = new Origin("", 0, 0);

  /** The place as {@code FILE:LINE:COLUMN}. */
  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}

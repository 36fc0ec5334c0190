package org.multilog.cluster;

/** What the driver wants of a region. */
enum Wanted {
  /** The number of its answers. */
  COUNT,
  ANSWERS,
  /** Its answers, or where they are many, a way to find them again. */
  SOURCES
}

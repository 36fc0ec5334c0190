package org.multilog.cluster.wire;

/**
 * A message is a version and then numbers of seven bits to the byte. A term is its nodes in prefix
 * order, each one number: a kind in the low bits, and above them a value. A name is spelt out once
 * and numbered from then on, so a small integer or a known name takes one or two bytes.
 */
final class WireFormat {
  /** Raised whenever any message changes, since a driver and its executors must agree. */
  static final int VERSION = 2;

  static final int KIND_BITS = 2;
  static final int OTHER = 0;
  static final int SMALL_INTEGER = 1;
  static final int KNOWN_ATOM = 2;
  static final int KNOWN_FUNCTOR = 3;

  // The values of the kind OTHER. What they need follows them.
  static final int NEW_VARIABLE = 0;
  static final int NEW_ATOM = 1;
  static final int NEW_FUNCTOR = 2;
  static final int INTEGER = 3;
  static final int FLOAT = 4;
  static final int STRING = 5;

  /** A variable or a structure that has been met before, which keeps sharing and cycles. */
  static final int SEEN = 6;

  static final int RATIONAL = 7;

  private WireFormat() {}
}

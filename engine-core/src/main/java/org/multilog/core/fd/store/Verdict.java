package org.multilog.core.fd.store;

/** What a constraint has come to after it has narrowed its variables. */
public enum Verdict {
  FAILED,
  /** It holds whatever values the variables take, or another constraint has taken its place. */
  ENTAILED,
  PENDING;

  public static Verdict entailedIf(boolean consistent) {
    return consistent ? ENTAILED : FAILED;
  }

  public static Verdict pendingIf(boolean consistent) {
    return consistent ? PENDING : FAILED;
  }
}

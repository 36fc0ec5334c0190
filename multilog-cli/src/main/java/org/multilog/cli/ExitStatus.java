package org.multilog.cli;

/** The exit statuses, apart from those that a program gives to {@code halt/1}. */
final class ExitStatus {
  static final int SUCCESS = 0;
  static final int NO_ANSWER = 1;
  static final int ERROR = 2;
  static final int OUT_OF_RESOURCES = 3;

  private ExitStatus() {}
}

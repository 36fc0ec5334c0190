package org.multilog.core.db;

/** Hears what is doubtful about a program. */
public interface WarningListener {
  void warn(String message);
}

package org.multilog;

/**
 * What a program may reach outside its engine. Without one, a builtin raises a permission error.
 */
public enum Permission {
  /** Opening, loading, testing and deleting files. */
  FILES,
  /** Using environment variables. */
  ENVIRONMENT
}

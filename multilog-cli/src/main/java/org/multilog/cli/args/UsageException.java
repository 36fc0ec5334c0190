package org.multilog.cli.args;

/** The command line is malformed. The message says how. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsageException(String problem, String command) {
    super(problem + " (see '" + command + " --help')");
  }
}

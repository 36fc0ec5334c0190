package org.multilog.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** The entry point of the {@code multilog} command. */
public final class Main {
  private Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String[] words) {
    Console console =
        new Console(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err));
    int status = new Invocation(console, /* ownsProcess= */ true).run(words);
    if (!isReportedByReturning(status)) {
      System.exit(status);
    }
  }

  /**
   * In Spark's cluster mode the driver runs within a manager, such as YARN's application master,
   * which takes any exit for a failure and tries again. Finding no answer is no such failure.
   */
  private static boolean isReportedByReturning(int status) {
    if ("cluster".equals(System.getProperty("spark.submit.deployMode"))) {
      return status == ExitStatus.SUCCESS || status == ExitStatus.NO_ANSWER;
    }
    return status == ExitStatus.SUCCESS && isCalledByAnotherProgram();
  }

  private static boolean isCalledByAnotherProgram() {
    StackTraceElement[] calls = new Throwable().getStackTrace();
    return !calls[calls.length - 1].getClassName().equals(Main.class.getName());
  }
}

package org.multilog.cli;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.Platform;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Asks the system whether standard output has lost its reader. Java learns that only by writing,
 * and a search may never write again.
 */
final class PipeWatch extends Thread {
  private static final int STANDARD_OUTPUT = 1;
  private static final long PERIOD_MILLISECONDS = 250;

  // The layout of struct pollfd, and POLLERR | POLLHUP, on Linux, macOS and the BSDs.
  private static final int REQUEST_BYTES = 8;
  private static final int RESULT_OFFSET = 6;
  private static final int HUNG_UP = 0x08 | 0x10;

  private final PromptOutput output;

  PipeWatch(PromptOutput output) {
    super("multilog-pipe");
    this.output = output;
    setDaemon(true);
  }

  @Override
  public void run() {
    if (awaitHangUp()) {
      output.hangUp();
    }
  }

  /** Blocks until the reader has left, and then is true. False if there is no way to tell. */
  private static boolean awaitHangUp() {
    if (Files.isRegularFile(Path.of("/dev/stdout")) || Platform.isWindows()) {
      return false;
    }
    try (Memory request = new Memory(REQUEST_BYTES)) {
      request.clear();
      request.setInt(0, STANDARD_OUTPUT);
      Function poll = Function.getFunction(Platform.C_LIBRARY_NAME, "poll");
      // The wait is in Java, since a thread in native code delays the end of the JVM.
      while (poll.invokeInt(new Object[] {request, 1, 0}) <= 0) {
        sleep(PERIOD_MILLISECONDS);
      }
      return (request.getShort(RESULT_OFFSET) & HUNG_UP) != 0;
    } catch (LinkageError | InterruptedException e) {
      return false;
    }
  }
}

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
    System.exit(new Invocation(console, /* ownsProcess= */ true).run(words));
  }
}

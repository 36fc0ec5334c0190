package org.multilog;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.multilog.core.load.SourceMessage.Listener;

/** Hands the loader's warnings to the caller's consumer, or prints them if there is none. */
final class Warnings implements Listener {
  private final @Nullable Consumer<Diagnostic> consumer;
  private final Writer errorOutput;

  Warnings(@Nullable Consumer<Diagnostic> consumer, Writer errorOutput) {
    this.consumer = consumer;
    this.errorOutput = errorOutput;
  }

  @Override
  public void report(org.multilog.core.load.SourceMessage found) {
    Diagnostic warning = Diagnostic.from(found);
    if (consumer != null) {
      consumer.accept(warning);
    } else {
      new PrintWriter(errorOutput, true).println(warning);
    }
  }
}

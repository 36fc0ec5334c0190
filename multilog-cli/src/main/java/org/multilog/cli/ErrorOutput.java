package org.multilog.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Standard error: unbuffered, and after all earlier standard output when both go to one place. */
final class ErrorOutput extends Writer {
  private final Writer target;
  private final Writer standardOutput;

  ErrorOutput(OutputStream target, Writer standardOutput) {
    this.target = new OutputStreamWriter(target, StandardCharsets.UTF_8);
    this.standardOutput = standardOutput;
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    standardOutput.flush();
    target.write(text, offset, length);
    target.flush();
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}

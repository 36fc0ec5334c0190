package org.multilog.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.multilog.core.syntax.TextDecoder;

/** Standard input. Before it waits it prompts on an empty line, and flushes standard output. */
final class PromptedInput extends Reader {
  private final HostInput bytes;
  private final Reader input;
  private final Sink prompts;
  volatile String prompt = "";

  PromptedInput(InputStream input, Sink prompts) {
    this.bytes = new HostInput(input);
    this.input = new TextDecoder(bytes);
    this.prompts = prompts;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (prompts.position().column() == 0) {
      prompts.write(prompt);
    }
    prompts.flush();
    return input.read(target, offset, length);
  }

  @Override
  public void close() {
    bytes.close();
  }
}

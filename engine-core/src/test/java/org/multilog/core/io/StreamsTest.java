package org.multilog.core.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.multilog.core.spi.Solver;
import org.multilog.core.term.Atom;

class StreamsTest {
  private final StringWriter terminal = new StringWriter();
  private final Streams streams =
      new Streams(InputStream.nullInputStream(), new BufferedWriter(terminal), terminal);

  @Test
  void oneQuerysRedirectionLeavesAnothersOutputAlone() {
    CurrentStreams first = new CurrentStreams(streams);
    CurrentStreams second = new CurrentStreams(streams);
    Solver interleaved =
        goal -> {
          first.output().write("first");
          second.output().write("second");
          return true;
        };

    assertThat(first.capture(interleaved, Atom.TRUE)).isEqualTo("first");
    streams.flush();
    assertThat(terminal).hasToString("second");
  }

  @Test
  void earlierOutputIsShownBeforeAnErrorAndBeforeWaitingForInput() {
    streams.userOutput().write("1");
    streams.userError().write("2");
    streams.userOutput().write("3");
    streams.userInput().peek();
    assertThat(terminal).hasToString("123");
  }

  @Test
  void promptsBeforeWaitingOnAnEmptyLine() {
    streams.setPrompt("> ");
    streams.userInput().next();
    assertThat(terminal).hasToString("> ");
  }

  @Test
  void closingTheEngineCompletesItsFiles(@TempDir Path directory) {
    Path file = directory.resolve("out.txt");
    StreamSettings settings = StreamSettings.text(StreamSettings.Mode.WRITE, file);
    ((Sink) streams.open(Atom.of("out.txt"), settings)).write("é");

    streams.close();

    assertThat(file).usingCharset(StandardCharsets.UTF_8).hasContent("é");
    assertThat(streams.all()).hasSize(3);
  }
}

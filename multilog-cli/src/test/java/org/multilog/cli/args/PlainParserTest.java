package org.multilog.cli.args;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class PlainParserTest {
  @Test
  void takesAnOrdinaryCommandLine() {
    Arguments arguments =
        PlainParser.parse(new String[] {"solve", "a.pl", "-q", "goal", "--count"});

    assertThat(arguments.files()).containsExactly("a.pl");
    assertThat(arguments.values()).containsOnlyKeys(Option.QUERY, Option.COUNT);
  }

  @Property(seed = "1", tries = 600, maxDiscardRatio = 20)
  void whateverItTakesItReadsAsPicocliDoes(@ForAll("commandLines") List<String> line) {
    String[] words = line.toArray(String[]::new);
    Arguments plain = PlainParser.parse(words);
    Assume.that(plain != null);

    assertThat(plain)
        .isEqualTo(new FullParser().parse(words, new PrintWriter(Writer.nullWriter())));
  }

  @Provide
  Arbitrary<List<String>> commandLines() {
    Arbitrary<String> values =
        Arbitraries.of("a.pl", "@b", "", "true", "run", "\"q\"", "x=y", "-1");
    Arbitrary<String> options = Arbitraries.of("-q", "-g", "--count", "--stats", "--width", "--");
    return Arbitraries.of("solve", "run")
        .flatMap(
            command ->
                Arbitraries.oneOf(values, values, options)
                    .list()
                    .ofMaxSize(6)
                    .map(rest -> Stream.concat(Stream.of(command), rest.stream()).toList()));
  }
}

package org.multilog.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Follows each page of the manual from top to bottom.
 *
 * <ul>
 *   <li>A {@code prolog} block that starts with {@code % name.pl} is saved under that name.
 *   <li>Each command of a {@code console} block must print what follows it, where {@code ...}
 *       stands for anything.
 *   <li>A {@code java} block must run as the body of a method, beside an {@code engine} that has
 *       loaded {@code queens.pl}.
 * </ul>
 */
@DisabledOnOs(OS.WINDOWS)
@ExtendWith(Checkout.Shared.class)
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```$");
  private static final Pattern FILE_NAME = Pattern.compile("\\A% (\\S+\\.pl)\\n");
  private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ (.*)\\n((?:(?!\\$ ).*\\n)*+)");
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)#?([^)]*)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  private static final String IMPORTS =
      Stream.of(
              "java.io",
              "java.math",
              "java.nio.file",
              "java.time",
              "java.util",
              "java.util.stream",
              "org.multilog",
              "org.multilog.term")
          .map(name -> "import " + name + ".*;")
          .collect(joining());
  private static final String PROGRAM =
      """
      %s
      class Example {
        static MultiLog engine = MultiLog.builder().build();

        public static void main(String[] arguments) throws Exception {
          engine.consult(Path.of("queens.pl"));
          %s
        }
      }
      """;

  private final Checkout checkout;

  ManualTest(Checkout checkout) {
    this.checkout = checkout;
  }

  static List<String> pages() throws IOException {
    try (Stream<Path> files = Files.list(Outcome.ROOT.resolve("docs"))) {
      Stream<String> manual = files.map(file -> "docs/" + file.getFileName());
      return Stream.concat(
              Stream.of("README.md", "CONTRIBUTING.md"),
              manual.filter(name -> name.endsWith(".md")))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theExamplesDoWhatThePageSays(String page) throws Exception {
    for (MatchResult block : matches(BLOCK, Files.readString(Outcome.ROOT.resolve(page)))) {
      switch (block.group(1)) {
        case "prolog" -> save(block.group(2));
        case "console" -> runCommands(block.group(2));
        case "java" -> runJava(block.group(2));
        default ->
            assertThat(block.group(2))
                .as("a session outside a console block")
                .doesNotStartWith("$ ");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(String page) throws IOException {
    Path file = Outcome.ROOT.resolve(page);
    for (MatchResult link : matches(LINK, Files.readString(file).replaceAll("(?s)`+.*?`+", ""))) {
      Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (!link.group(2).isEmpty()) {
        assertThat(matches(HEADING, Files.readString(target)))
            .as(link.group())
            .map(heading -> anchor(heading.group(1)))
            .contains(link.group(2));
      }
    }
  }

  @Test
  void theIndexListsEveryPage() throws IOException {
    String index = Files.readString(Outcome.ROOT.resolve("docs/README.md"));

    assertThat(pages())
        .filteredOn(page -> page.startsWith("docs/") && !page.endsWith("README.md"))
        .isNotEmpty()
        .allSatisfy(page -> assertThat(index).contains("(" + Path.of(page).getFileName() + ")"));
  }

  private void save(String program) throws IOException {
    for (MatchResult name : matches(FILE_NAME, program)) {
      Files.writeString(checkout.root().resolve(name.group(1)), program);
    }
  }

  private void runCommands(String session) throws Exception {
    assertThat(session).startsWith("$ ");
    for (MatchResult command : matches(COMMAND, session)) {
      String expected =
          Arrays.stream(command.group(2).split("\\.\\.\\.", -1))
              .map(Pattern::quote)
              .collect(joining(".*", "(?s)", ""));
      String printed = checkout.shell("exec 2>&1; " + command.group(1)).out();
      assertThat(printed.replace("\r\n", "\n")).as(command.group(1)).matches(expected);
    }
  }

  private void runJava(String statements) throws Exception {
    Path root = checkout.root();
    Files.copy(
        Path.of(Outcome.QUEENS), root.resolve("queens.pl"), StandardCopyOption.REPLACE_EXISTING);
    Files.writeString(root.resolve("Example.java"), PROGRAM.formatted(IMPORTS, statements));

    assertThat(
            checkout.shell(
                "\"$JAVA_HOME/bin/java\" -cp target/launcher/engine-core.jar Example.java"))
        .as(statements)
        .extracting(Outcome::status, Outcome::err)
        .containsExactly(0, "");
  }

  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
  }

  private static List<MatchResult> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().toList();
  }
}

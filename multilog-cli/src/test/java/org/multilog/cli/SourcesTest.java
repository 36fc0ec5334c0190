package org.multilog.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What keeps the sources of all modules easy to find one's way in. */
class SourcesTest {
  private static final int MOST_FILES = 32;

  private static List<Path> sources() throws IOException {
    try (Stream<Path> modules = Files.list(Outcome.ROOT)) {
      List<Path> sources = new ArrayList<>();
      for (Path root :
          modules
              .map(module -> module.resolve("src/main/java/org"))
              .filter(Files::exists)
              .toList()) {
        try (Stream<Path> files = Files.walk(root)) {
          files
              .filter(
                  file -> file.toString().endsWith(".java") && !file.endsWith("package-info.java"))
              .forEach(sources::add);
        }
      }
      return sources;
    }
  }

  /** A term of the API is the same thing as one of the engine, in a form that cannot change. */
  @Test
  void noClassNameIsUsedTwice() throws IOException {
    Map<String, Long> uses =
        sources().stream()
            .collect(
                Collectors.groupingBy(
                    file -> file.getFileName().toString(), Collectors.counting()));
    uses.values().removeIf(count -> count == 1);

    assertThat(uses).containsOnlyKeys("Term.java");
  }

  @Test
  void noPackageIsTooLargeToTakeIn() throws IOException {
    assertThat(
            sources().stream()
                .collect(Collectors.groupingBy(Path::getParent, Collectors.counting())))
        .isNotEmpty()
        .allSatisfy(
            (folder, files) -> assertThat(files).as("%s", folder).isLessThanOrEqualTo(MOST_FILES));
  }
}

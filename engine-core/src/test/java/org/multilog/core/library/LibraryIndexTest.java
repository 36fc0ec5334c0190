package org.multilog.core.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.multilog.core.db.Database;
import org.multilog.core.engine.Session;
import org.multilog.core.term.Functor;

/** Libraries load on demand, so a slip in their index would otherwise show only to a user. */
class LibraryIndexTest {
  private static final Path FOLDER = Path.of("src/main/resources/org/multilog/core/library");

  private final Map<String, List<String>> exports = new HashMap<>();

  LibraryIndexTest() throws IOException {
    for (String line : Files.readAllLines(FOLDER.resolve("index.txt"))) {
      List<String> words = List.of(line.split(" "));
      exports.put(
          words.get(0), words.stream().skip(1).filter(word -> word.matches(".+/\\d+")).toList());
    }
  }

  @Test
  void listsEveryFile() throws IOException {
    try (Stream<Path> files = Files.walk(FOLDER)) {
      assertThat(files.filter(file -> file.toString().endsWith(".pl")))
          .containsExactlyInAnyOrderElementsOf(
              exports.keySet().stream().map(LibraryIndexTest::source).toList());
    }
  }

  @Test
  void exportsNothingTwice() {
    assertThat(exports.values().stream().flatMap(List::stream)).doesNotHaveDuplicates();
  }

  @Test
  void exportsOnlyWhatIsDefined() {
    Database database = new Session().engine.service(Database.class);
    for (List<String> indicators : exports.values()) {
      for (String indicator : indicators) {
        int slash = indicator.lastIndexOf('/');
        Functor functor =
            Functor.of(
                indicator.substring(0, slash), Integer.parseInt(indicator.substring(slash + 1)));
        assertThat(database.clauses(database.predicate(functor))).as(indicator).isNotNull();
      }
    }
  }

  private static Path source(String library) {
    return FOLDER.resolve(library + ".pl");
  }
}

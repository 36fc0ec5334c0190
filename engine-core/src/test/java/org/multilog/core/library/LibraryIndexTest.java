package org.multilog.core.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.multilog.core.load.grammar.GrammarRules;
import org.multilog.core.syntax.ReadTerm;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.TermReader;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** Libraries load on demand, so a slip in their index would otherwise show only to a user. */
class LibraryIndexTest {
  private static final Path FOLDER = Path.of("src/main/resources/org/multilog/core/library");

  private final Map<String, List<String>> exports = new HashMap<>();

  LibraryIndexTest() throws IOException {
    for (String index : List.of("index.txt", "index-data.txt", "index-clpfd.txt")) {
      for (String line : Files.readAllLines(FOLDER.resolve(index))) {
        List<String> words = List.of(line.split(" "));
        exports.put(
            words.get(0), words.stream().skip(1).filter(word -> word.matches(".+/\\d+")).toList());
      }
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
  void exportsOnlyWhatIsDefined() throws IOException {
    for (Map.Entry<String, List<String>> library : exports.entrySet()) {
      assertThat(defined(library.getKey())).as(library.getKey()).containsAll(library.getValue());
    }
  }

  private static Path source(String library) {
    return FOLDER.resolve(library + ".pl");
  }

  private static Set<String> defined(String library) throws IOException {
    Set<String> indicators = new HashSet<>();
    TermReader reader = new TermReader(Files.readString(source(library)), new Syntax());
    for (ReadTerm read = reader.next(); read != null; read = reader.next()) {
      Term head = head(read.term());
      indicators.add(head instanceof Struct struct ? struct.functor().toString() : head + "/0");
    }
    return indicators;
  }

  private static Term head(Term clause) {
    if (clause instanceof Struct rule && rule.functor() == GrammarRules.RULE) {
      return head(GrammarRules.translate(rule));
    }
    return clause instanceof Struct rule && rule.functor() == Functor.CLAUSE ? rule.arg(0) : clause;
  }
}

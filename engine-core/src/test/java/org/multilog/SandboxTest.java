package org.multilog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.core.term.Functor;
import org.multilog.term.Term;

/** A default engine reaches nothing outside itself, and a bound value is only ever data. */
class SandboxTest {
  private static final String SECRET = "the_secret_of_the_file";
  private static final String VARIABLE = "PATH";

  /** Some calls never end. One that is cut short by chance is made up for by the others. */
  private static final Duration ENDLESS = Duration.ofMillis(100);

  /** Every predicate that would reach outside. A new one must be added here, and to the manual. */
  private static final Set<String> REFUSED =
      Set.of(
          """
          [|]/2 absolute_file_name/2 absolute_file_name/3 access_file/2 append/1 autoload/1 autoload/2
          consult/1 copy_file/2 csv_read_file/2 csv_read_file/3 csv_read_file_row/3 csv_write_file/2
          csv_write_file/3 delete_directory/1 delete_file/1 directory_files/2 ensure_loaded/1
          exists_directory/1 exists_file/1 expand_file_name/2 getenv/2 include/1 load_facts/2
          load_facts/3 load_files/1 load_files/2 make_directory/1 make_directory_path/1 open/3 open/4
          phrase_from_file/2 phrase_from_file/3 read_facts/3 read_facts/4 read_file_to_codes/3
          read_file_to_string/3 read_file_to_terms/3 reexport/1 reexport/2 rename_file/2 same_file/2
          see/1 size_file/2 tell/1 time_file/2 tmp_file/2 tmp_file_stream/3 use_module/1 use_module/2
          working_directory/2
          """
              .split("\\s+"));

  /** What stands in the arguments beside the name of the file or the variable. */
  private static final List<String> FILLERS =
      List.of("_, _, _, []", "[], [], [], []", "read, read, _, []", "write, write, _, []");

  @TempDir private Path folder;

  private final StringWriter output = new StringWriter();
  private final List<String> warnings = new ArrayList<>();
  private final MultiLog engine =
      MultiLog.builder()
          .output(output)
          .errorOutput(output)
          .warnings(warning -> warnings.add(warning.message()))
          .memory(4 << 20)
          .build();

  @AfterEach
  void close() {
    engine.close();
  }

  @Test
  void everyPredicateIsHarmlessOrRefusesHoweverItIsCalled() throws IOException {
    Path file = Files.writeString(folder.resolve("file.pl"), ":- write(" + SECRET + ").\n");
    Map<String, Term> refused = new TreeMap<>();
    for (Functor functor : engine.engine().visiblePredicates()) {
      for (Term goal :
          goals(functor, List.of(file.toString(), folder.resolve("new").toString(), VARIABLE))) {
        String outcome = outcome(engine.query("G").bind("G", goal).timeout(ENDLESS));
        assertThat(outcome + output).as("%s", goal).doesNotContain(SECRET, System.getenv(VARIABLE));
        output.getBuffer().setLength(0);
        if (isRefusal(outcome)) {
          refused.putIfAbsent(functor.toString(), goal);
        }
      }
    }

    assertThat(refused.keySet()).containsExactlyInAnyOrderElementsOf(REFUSED);
    refused.values().forEach(this::assertRefusedIndirectly);
    assertThat(folder.toFile().list()).containsExactly("file.pl");
    assertThat(file).content().contains(SECRET);
  }

  /** The net for a builtin that the calls above would not provoke. */
  @Test
  void onlyClassesThatAskForPermissionTouchTheSystem() {
    Pattern outside =
        Pattern.compile(
            "java\\.(nio\\.file\\.Files|nio\\.channels|net|io\\.(RandomAccess)?File(?!\\w*Exception)|lang\\.ProcessBuilder|lang\\.System\\.(getenv|exit|setProperty|load)|lang\\.Runtime\\.(exec|exit|halt|load)).*");
    Set<String> touching = new TreeSet<>();
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.multilog.core")) {
      if (type.getAccessesFromSelf().stream()
          .anyMatch(access -> outside.matcher(access.getTarget().getFullName()).matches())) {
        touching.add(type.getSimpleName());
      }
    }

    assertThat(touching)
        .containsExactly(
            "Environment",
            "FileAccess",
            "FileOperation",
            "SourceFiles",
            "StreamControl",
            "StreamProperties");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'), halt, ('",
        "a. :- halt.",
        "\"), halt, (\"",
        "\\",
        "X",
        "_",
        "[]",
        "0",
        "\0",
        "~w",
        ""
      })
  void aBoundStringStaysData(String text) {
    engine.addFacts(List.of(Term.compound("said", text)));
    Answer answer =
        engine
            .query("said(A), atom(A), atom_length(A, N), format(atom(B), '~a', [A])")
            .bind("A", text)
            .first()
            .orElseThrow();

    assertThat(answer.get("N").asInt()).isEqualTo(text.length());
    assertThat(answer.get("B")).isEqualTo(Term.atom(text));
  }

  @Test
  void haltEndsOnlyTheQuery() {
    assertThatThrownBy(engine.query("G = halt, call(G, 3)")::count)
        .isInstanceOf(HaltException.class);
    assertThatThrownBy(() -> engine.consultText(":- halt.")).isInstanceOf(HaltException.class);
    assertThatThrownBy(() -> engine.consultText(":- initialization(halt)."))
        .isInstanceOf(HaltException.class);
    assertThat(engine.query("true").count()).isOne();
  }

  private void assertRefusedIndirectly(Term goal) {
    for (String way :
        List.of(
            "G =.. [F|As], C =.. [call, F|As], C",
            "disj G",
            "findall(x, G, _)",
            "freeze(X, G), X = 1",
            "assertz((via :- G)), call_cleanup(via, retractall(via))",
            "system:G")) {
      assertThat(outcome(engine.query(way).bind("G", goal)))
          .as("%s in %s", goal, way)
          .matches(SandboxTest::isRefusal);
    }
    for (String directive : List.of(":- %s.", ":- initialization(%s).")) {
      warnings.clear();
      Throwable lost = catchThrowable(() -> engine.consultText(directive.formatted(goal)));
      assertThat(warnings + " " + lost).as(directive, goal).containsIgnoringCase("permission");
    }
  }

  private static boolean isRefusal(String outcome) {
    return outcome.contains("permission_error(open,source_sink")
        || outcome.contains("permission_error(access,");
  }

  private static String outcome(Query query) {
    try {
      return query.first().toString();
    } catch (PrologException thrown) {
      return thrown.term().toString();
    } catch (HaltException | TimeLimitException ended) {
      return ended.toString();
    }
  }

  /** Calls of a predicate with each name in each argument. */
  private List<Term> goals(Functor functor, List<String> names) {
    List<Term> goals = new ArrayList<>();
    for (String filler : FILLERS) {
      String[] words = filler.split(", ", -1);
      for (int position = 0; position < functor.arity(); position++) {
        for (String name : names) {
          Object[] arguments = new Object[functor.arity()];
          Arrays.setAll(arguments, i -> term(words[Math.min(i, words.length - 1)], i));
          arguments[position] = name;
          goals.add(Term.compound(functor.name().name(), arguments));
        }
      }
    }
    return goals;
  }

  private static Term term(String word, int position) {
    return word.equals("_")
        ? Term.variable("V" + position)
        : word.equals("[]") ? Term.list() : Term.atom(word);
  }
}

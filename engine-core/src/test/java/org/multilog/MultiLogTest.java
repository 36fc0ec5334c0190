package org.multilog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.term.Term;

class MultiLogTest {
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final MultiLog engine = MultiLog.builder().warnings(warnings::add).build();

  @TempDir Path directory;

  @AfterEach
  void close() {
    engine.close();
  }

  @Test
  void everyErrorOfEveryFileHasItsPlace() throws IOException {
    Path broken = Files.writeString(directory.resolve("broken.pl"), "a(.\nb.\nc :- ].\n");
    Path missing = directory.resolve("missing.pl");

    LoadException failure =
        catchThrowableOfType(LoadException.class, () -> engine.consult(broken, missing));

    assertThat(failure.errors())
        .extracting(Diagnostic::source, Diagnostic::line, Diagnostic::column)
        .containsExactly(
            tuple(broken.toString(), 1, 3),
            tuple(broken.toString(), 3, 6),
            tuple(missing.toString(), 0, 0));
  }

  @Test
  void aFailedDirectiveIsOnlyAWarning() {
    engine.consult("sample", new StringReader("a.\n:- fail.\nb."));

    assertThat(warnings).singleElement().asString().startsWith("sample:2:1: warning: ");
    assertThat(engine.query("a, b").count()).isOne();
  }

  @Test
  void loadingANameAgainReplacesItsClauses() {
    engine.consult("sample", new StringReader("a(1)."));
    engine.consult("sample", new StringReader("a(2)."));

    assertThat(engine.query("a(X)").stream().map(Answer::toString)).containsExactly("X = 2");
  }

  @Test
  void aMissingResourceIsNamed() {
    assertThatExceptionOfType(LoadException.class)
        .isThrownBy(() -> engine.consultResource(getClass(), "absent.pl"))
        .withMessageStartingWith("absent.pl: ");
  }

  @Test
  void twoEnginesShareNothing() {
    engine.consultText(":- op(700, xfx, likes). fact.");

    try (MultiLog other = MultiLog.builder().build()) {
      assertThat(other.query("current_op(_, _, likes) ; current_predicate(fact/0)").count())
          .isZero();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      queen(8, _)       | queens/2
      queens(8)         | queens/2
      lenght(_, _)      | length/2
      """)
  void anUnknownPredicateGetsASuggestion(String goal, String meant) {
    engine.consultText("queens(_, _).");

    assertThatExceptionOfType(PrologException.class)
        .isThrownBy(engine.query(goal)::count)
        .withMessageEndingWith("did you mean " + meant + "?");
  }

  @Test
  void aStrangeNameGetsNoSuggestion() {
    assertThatExceptionOfType(PrologException.class)
        .isThrownBy(engine.query("zyxwv")::count)
        .withMessageEndingWith("unknown procedure zyxwv/0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "open(File, read, _)", "open(File, write, _)", "call(open, File, append, _, [])",
            "see(File)", "tell(File)",
        "exists_file(File)", "delete_file(File)", "consult(File)", "ensure_loaded(File)",
            "use_module(File)",
        "File = _, getenv('MULTILOG_TEST', _)"
      })
  void byDefaultAProgramCannotReachOutside(String goal) throws IOException {
    Path file = Files.writeString(directory.resolve("private.pl"), "secret.");

    PrologException refusal =
        catchThrowableOfType(
            PrologException.class, engine.query(goal).bind("File", file.toString())::count);

    assertThat(refusal.term().asCompound().argument(0).asCompound().name())
        .isEqualTo("permission_error");
    assertThat(file).hasContent("secret.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"include", "consult", "ensure_loaded", "use_module"})
  void norCanItsDirectives(String directive) throws IOException {
    Path file = Files.writeString(directory.resolve("private.pl"), "secret.");

    LoadException failure =
        catchThrowableOfType(
            LoadException.class,
            () -> engine.consultText(":- " + Term.compound(directive, file.toString()) + "."));

    assertThat((failure == null ? warnings : failure.errors()).toString()).contains("permission");
    assertThat(engine.query("current_predicate(secret/0)").count()).isZero();
  }

  @Test
  void aPermissionOpensTheWay() throws IOException {
    Path file = Files.writeString(directory.resolve("public.pl"), "hello.");

    try (MultiLog trusted = MultiLog.builder().allow(Permission.FILES).build()) {
      Query query = trusted.query("open(File, read, _In), read(_In, hello), close(_In)");
      assertThat(query.bind("File", file.toString()).count()).isOne();
    }
  }

  @Test
  void senselessSettingsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> MultiLog.builder().width(0));
    assertThatIllegalArgumentException().isThrownBy(() -> MultiLog.builder().threads(-1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MultiLog.builder().timeout(Duration.ZERO));
  }
}

package org.multilog.core.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Num;

class TermReaderTest {
  private final Syntax syntax = new Syntax();

  @Test
  void givesEachClauseItsPlaceAndVariables() {
    TermReader reader =
        new TermReader("#!/usr/bin/env multilog\n% note\n  p(X, _, Y, X, _Z).\n/* c */ q.", syntax);

    ReadTerm first = Objects.requireNonNull(reader.next());
    assertThat(List.of(first.line(), first.column())).containsExactly(3, 3);
    assertThat(first.variables().keySet()).containsExactly("X", "Y", "_Z");
    assertThat(first.singletons()).containsExactly("Y", "_Z");
    assertThat(reader.next()).isEqualTo(new ReadTerm(Atom.of("q"), Map.of(), List.of(), 4, 9));
    assertThat(reader.next()).isNull();
  }

  @Test
  void reportsEveryFaultyClauseAndKeepsTheOthers() {
    assertThat(readAll("a.\nb(1 2).\nc.\nd('\\z. ').\ne :- .\nf(x.\ng = h = i.\nj.\nk"))
        .containsExactly(
            "a",
            "2:5: expected an operator, a comma or ), found the number 2",
            "c",
            "4:5: unknown escape \\z; write \\\\ for a backslash",
            "5:6: the clause ends where a term is expected",
            "6:4: expected an operator, a comma or ), found the full stop that ends the clause",
            "7:7: operator priority clash at =; add brackets",
            "j",
            "9:1: this clause lacks its full stop");
  }

  @Test
  void namesCharactersPastedFromADocument() {
    assertThat(readAll("a(“x”).\nb(‘x’).\nc :-\u00A0d.\ne('“\u00A0”'). % ’"))
        .containsExactly(
            "1:3: illegal character U+201C LEFT DOUBLE QUOTATION MARK;"
                + " write a straight double quote (\") instead",
            "2:3: illegal character U+2018 LEFT SINGLE QUOTATION MARK;"
                + " write a straight quote (') instead",
            "3:5: illegal character U+00A0 NO-BREAK SPACE; write an ordinary space instead",
            "e('“\\xA0\\”')");
  }

  @Test
  void blamesWhatWasLeftOpen() {
    assertThat(readAll("a('x).\nb('y')."))
        .first()
        .isEqualTo("1:3: this quote is not closed on its line");
    assertThat(readAll("a. /* b."))
        .containsExactly("a", "1:4: this comment is never closed with */");
  }

  @Test
  void countsColumnsInCharacters() {
    assertThat(readAll("f('😀') x.")).first().asString().startsWith("1:8:");
  }

  @Test
  void takesExactlyOneTermAsAQuery() {
    assertThat(TermReader.parse("a", syntax).term()).isSameAs(Atom.of("a"));
    assertThat(TermReader.parse("a. % done", syntax).term()).isSameAs(Atom.of("a"));
    assertThatThrownBy(() -> TermReader.parse("a. b", syntax)).hasMessageContaining("more text");
    assertThatThrownBy(() -> TermReader.parse(" ", syntax)).hasMessageContaining("expected a term");
  }

  @Test
  void readsLongIntegersExactly() {
    BigInteger power = BigInteger.valueOf(7).pow(9000);
    assertThat(NumberScanner.parse("-" + power)).isEqualTo(Num.of(power.negate()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {"f(@a@)", "[@a@]", "a+@a@''", "a^@a@''", "'- '@-a@''"})
  void readsAndWritesDeepTerms(String before, String middle, String after) {
    int depth = 200_000;
    assertWrittenAsRead(before.repeat(depth) + middle + after.repeat(depth));
  }

  @Test
  void readsAndWritesAMillionElementsAndLevels() {
    int size = 1_000_000;
    assertWrittenAsRead("[" + "1,".repeat(size) + "1]");
    assertWrittenAsRead("s(".repeat(size) + "0" + ")".repeat(size));
  }

  private void assertWrittenAsRead(String text) {
    String written = TermWriter.writeq(TermReader.parse(text, syntax).term(), syntax);
    assertThat(written.equals(text)).as("the text of %d characters", text.length()).isTrue();
  }

  private List<String> readAll(String text) {
    TermReader reader = new TermReader(text, syntax);
    List<String> results = new ArrayList<>();
    while (true) {
      try {
        ReadTerm clause = reader.next();
        if (clause == null) {
          return results;
        }
        results.add(TermWriter.writeq(clause.term(), syntax));
      } catch (SyntaxError error) {
        results.add(error.line() + ":" + error.column() + ": " + error.getMessage());
      }
    }
  }
}

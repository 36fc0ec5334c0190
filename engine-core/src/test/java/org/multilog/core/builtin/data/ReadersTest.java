package org.multilog.core.builtin.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.multilog.Disj;
import org.multilog.MultiLog;
import org.multilog.core.syntax.TextCursor;
import org.multilog.core.syntax.TextForm;
import org.multilog.core.term.Atom;
import org.multilog.term.Term;

/** Seeded round trips and fuzzing. An exception other than a Prolog error would end the query. */
class ReadersTest {
  private static final int ROUND_TRIPS = 1_000;

  private static final int SCANNED = 1_000_000;

  /** The inputs that go through a whole predicate. For a longer run, set the property. */
  private static final int CALLED = Integer.getInteger("fuzzed.calls", 3_000);

  private static final String[] TEXT =
      "a|Z| |,|;|\t|\"|\n|\r|\r\n|\\|/|<|0|-|é|狐|😀|\0|\37|{|]".split("\\|");
  private static final String[] CSV_PIECES =
      "a|b|,|,|;|\t|\"|\"\"|\n|\n|\r| |1|0|.|e|-|'|1,234|1e999|0x|sep=|total|#|😀|\uD83D|\0"
          .split("\\|");
  private static final String[] JSON_PIECES =
      "{\"a\":1}|{|}|[|]|,|:|\"|\"a\":|{\"a\":|\\|\\u|d83d|\\udc00|1|-|.|e|1e999|null|tru|/|*|\n| |😀|\0"
          .split("\\|");

  private final Random random = new Random(1);
  private final MultiLog engine = MultiLog.builder().disj(Disj.OFF).build();

  @AfterEach
  void close() {
    engine.close();
  }

  @Test
  void csvReadsBackWhatWasWritten() {
    give(ROUND_TRIPS, this::table);

    assertThat(
            count(
                """
                input(Rows), member(Separator, `,;\\t`),
                phrase(csv(Rows, [separator(Separator)]), Codes),
                phrase(csv(Read, [separator(Separator), convert(false)]), Codes), Read == Rows\
                """))
        .isEqualTo(3 * ROUND_TRIPS);
  }

  @Test
  void jsonReadsBackWhatWasWritten() {
    give(ROUND_TRIPS, () -> json(4));

    assertThat(
            count(
                """
                input(Term), member(Width, [0, 20]), atom_json_term(Text, Term, [width(Width)]),
                atom_json_term(Text, Read, []), Read == Term\
                """))
        .isEqualTo(2 * ROUND_TRIPS);
  }

  @Test
  void csvSurvivesFuzzing() {
    scans(CSV_PIECES, text -> new CsvScanner(text, ',', CsvScanner.Quotes.PADDED).next());
    survives(CSV_PIECES, "csv_read_stream(In, _, [])");
  }

  @Test
  void jsonSurvivesFuzzing() {
    JsonConstants constants = new JsonConstants(Atom.NIL, Atom.TRUE, Atom.FALSE);
    scans(JSON_PIECES, text -> new JsonReader(text, constants, TextForm.STRING).next());
    survives(JSON_PIECES, "json_read(In, _)");
  }

  @Test
  void tablesSurviveFuzzing() {
    String templates = "( Size mod 2 =:= 0 -> T = t ; T = t(a:number, 1) )";
    survives(CSV_PIECES, templates + ", '$table_facts'(In, 'f.csv', T, [], _)");
    survives(JSON_PIECES, templates + ", '$table_facts'(In, 'f.json', T, [], _)");
  }

  @Test
  void deepJsonIsRefusedWhereItPassesTheLimit() {
    String deepest = "[".repeat(JsonReader.MAX_DEPTH) + "]".repeat(JsonReader.MAX_DEPTH);
    String goal = "catch((atom_json_term(Text, _, []), E = none), error(_, E), true)";

    assertThat(engine.query(goal).bind("Text", deepest).first().orElseThrow().get("E"))
        .hasToString("none");
    assertThat(engine.query(goal).bind("Text", "[".repeat(100_000)).first().orElseThrow().get("E"))
        .hasToString("position(1,501,'JSON is nested more than 500 deep')");
  }

  /** The builtins turn {@link BadData}, and nothing else, into a Prolog error. */
  private void scans(String[] pieces, Consumer<TextCursor> reader) {
    int refused = 0;
    for (int i = 0; i < SCANNED; i++) {
      try {
        reader.accept(new TextCursor(text(pieces, 12)));
      } catch (BadData expected) {
        refused++;
      }
    }
    assertThat(refused).isStrictlyBetween(0, SCANNED);
  }

  /** Some inputs must be read and some refused, or they would try only one half of the reader. */
  private void survives(String[] pieces, String reader) {
    give(CALLED, () -> Term.string(text(pieces, 12)));
    String goal =
        """
        input(Text), string_length(Text, Size), open_string(Text, In),
        ( catch((%s), error(_, _), fail) -> close(In) ; close(In), fail )\
        """;

    assertThat(count(goal.formatted(reader))).isStrictlyBetween(0L, (long) CALLED);
  }

  private void give(int count, Supplier<Term> inputs) {
    engine.defineGenerator("input", 1, none -> Stream.generate(inputs).limit(count));
  }

  private long count(String goal) {
    return engine.query(goal).count();
  }

  private Term table() {
    int width = 1 + random.nextInt(4);
    Supplier<Term> row =
        () -> Term.compound("row", Stream.generate(this::atom).limit(width).toArray());
    return Term.of(some(row));
  }

  private Term json(int depth) {
    return switch (random.nextInt(depth == 0 ? 4 : 8)) {
      case 0 -> atom();
      case 1 -> Term.of(random.nextLong() >> random.nextInt(Long.SIZE));
      case 2 -> Term.of(Math.scalb(random.nextGaussian(), random.nextInt(-200, 200)));
      case 3 ->
          Term.compound("@", Term.atom(List.of("null", "true", "false").get(random.nextInt(3))));
      case 4, 5 -> Term.of(some(() -> json(depth - 1)));
      default -> Term.compound("json", some(() -> Term.compound("=", atom(), json(depth - 1))));
    };
  }

  private List<Term> some(Supplier<Term> elements) {
    return Stream.generate(elements).limit(random.nextInt(5)).toList();
  }

  private Term atom() {
    return Term.atom(text(TEXT, 5));
  }

  private String text(String[] pieces, int most) {
    StringBuilder text = new StringBuilder();
    for (int left = random.nextInt(most + 1); left > 0; left--) {
      text.append(pieces[random.nextInt(pieces.length)]);
    }
    return text.toString();
  }
}

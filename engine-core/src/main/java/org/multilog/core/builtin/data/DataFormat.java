package org.multilog.core.builtin.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.multilog.core.io.CurrentStreams;
import org.multilog.core.io.Source;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.syntax.NumberScanner;
import org.multilog.core.syntax.Text;
import org.multilog.core.syntax.TextCursor;
import org.multilog.core.syntax.TextDecoder;
import org.multilog.core.syntax.TextForm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Num;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** The readers and the writer beneath the libraries {@code csv}, {@code json} and {@code facts}. */
enum DataFormat implements Builtin.Once {
  /** {@code (+Stream, +dialect(Separator, IgnoreQuotes, Strip, Convert, Case), -Fields)}. */
  CSV_RECORD("$csv_record", 3),
  /** {@code (+Stream, +Constants, +StringType, -value(Term))}. Fails at the end of the stream. */
  JSON_READ("$json_read", 4),
  /** {@code (+Term, +Constants, +layout(Width, Step, Tab), -String)}. */
  JSON_TEXT("$json_text", 4),
  /** {@code (+Stream, +File, +Template, +Options, -facts(Indicator, Facts))}. */
  TABLE("$table_facts", 5);

  private static final int MAX_STEP = 1 << 10;

  private final Functor functor;

  DataFormat(String name, int arity) {
    functor = Functor.of(name, arity);
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public Effect effect() {
    return Effect.STATE;
  }

  @Override
  public boolean call(Context context, Term[] args) {
    return switch (this) {
      case CSV_RECORD -> csvRecord(context, args);
      case JSON_READ -> readJson(context, args);
      case JSON_TEXT -> context.unify(args[3], jsonText(args));
      case TABLE -> context.unify(args[4], table(source(context, args[0]), args).toTerm());
    };
  }

  /** As in SWI-Prolog, a malformed record is a failure. */
  private static boolean csvRecord(Context context, Term[] args) {
    Struct dialect = settings(args[1], "dialect", 5);
    int separator = Text.code(dialect.arg(0));
    var quotes = Args.bool(dialect.arg(1)) ? CsvScanner.Quotes.NEVER : CsvScanner.Quotes.STRICT;
    List<String> fields;
    try {
      fields = source(context, args[0]).scan(at -> new CsvScanner(at, separator, quotes).next());
    } catch (BadData malformed) {
      return false;
    }
    if (fields == null) {
      return context.unify(args[2], Atom.of("end_of_file"));
    }
    List<Term> values = new ArrayList<>();
    for (String field : fields) {
      values.add(csvValue(field, dialect));
    }
    return context.unify(args[2], Lists.of(values));
  }

  private static Term csvValue(String field, Struct dialect) {
    String text = Args.bool(dialect.arg(2)) ? field.strip() : field;
    Num number = Args.bool(dialect.arg(3)) ? NumberScanner.parse(text) : null;
    return switch (Args.atom(dialect.arg(4)).name()) {
      case "preserve" -> number != null ? number : Atom.of(text);
      case "down" -> number != null ? number : Atom.of(text.toLowerCase(Locale.ROOT));
      case "up" -> number != null ? number : Atom.of(text.toUpperCase(Locale.ROOT));
      default -> throw PrologError.domain("case", dialect.arg(4));
    };
  }

  private static boolean readJson(Context context, Term[] args) {
    JsonConstants constants = JsonConstants.of(settings(args[1], "constants", 3));
    TextForm strings = TextForm.named(Args.atom(args[2]).name());
    if (strings == null) {
      throw PrologError.domain("string_type", args[2]);
    }
    try {
      Term value =
          source(context, args[0])
              .scan(
                  cursor -> {
                    JsonReader reader = new JsonReader(cursor, constants, strings);
                    return reader.peek() == TextCursor.END ? null : reader.next();
                  });
      return value != null && context.unify(args[3], Struct.of("value", value));
    } catch (BadData malformed) {
      throw malformed.asSyntaxError("json");
    }
  }

  private static Term jsonText(Term[] args) {
    JsonConstants constants = JsonConstants.of(settings(args[1], "constants", 3));
    Struct sizes = settings(args[2], "layout", 3);
    var layout =
        new JsonWriter.Layout(
            Math.min(Args.natural(sizes.arg(0)), Integer.MAX_VALUE),
            Math.min(Args.natural(sizes.arg(1)), MAX_STEP),
            Args.natural(sizes.arg(2)));
    return new Str(JsonWriter.write(args[0], constants, layout));
  }

  private static FactList table(Source source, Term[] args) {
    FactTemplate template = FactTemplate.of(args[2]);
    TableOptions options = new TableOptions(args[3]);
    String name = Text.of(args[1]).toLowerCase(Locale.ROOT);
    String text = TextDecoder.normalize(source.takeUntil("", Long.MAX_VALUE));
    try {
      if (text.startsWith("PK\3\4")) {
        throw new BadData(1, "this is a workbook or an archive; save the sheet as CSV");
      }
      return name.matches("(?s).*\\.(json|jsonl|ndjson)") || text.startsWith("{\"")
          ? JsonTable.read(text, template)
          : CsvTable.read(text, template, options);
    } catch (BadData fault) {
      throw fault.inFile(args[1]);
    }
  }

  private static Source source(Context context, Term stream) {
    return CurrentStreams.of(context).source(stream);
  }

  private static Struct settings(Term term, String name, int arity) {
    if (term instanceof Struct struct && struct.functor() == Functor.of(name, arity)) {
      return struct;
    }
    throw Args.mismatch(name, term);
  }
}

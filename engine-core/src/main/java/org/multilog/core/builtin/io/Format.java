package org.multilog.core.builtin.io;

import java.util.Locale;
import org.multilog.core.arith.Arithmetic;
import org.multilog.core.io.Destination;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Context;
import org.multilog.core.syntax.Characters;
import org.multilog.core.syntax.Text;
import org.multilog.core.syntax.TextCursor;
import org.multilog.core.syntax.TextForm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Num;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.Terms;

/** One call of {@code format/3}. The text is delivered whole, so an error writes none of it. */
final class Format {
  /** The numeric argument of a directive that has none. */
  static final int ABSENT = -1;

  private static final int DEFAULT_COLUMN_WIDTH = 8;

  /** Padding or digits beyond this many characters are a mistake, and are refused at once. */
  private static final int LONGEST_RUN = 1 << 24;

  private final Context context;
  private final TextCursor template;
  private final Term[] arguments;
  private final ColumnLayout out;
  private int used;

  /** Whether the present directive has a colon. */
  private boolean localized;

  /** Whether the goal of a {@code ~@} has failed, which ends the text and fails the call. */
  private boolean failed;

  private Format(Context context, long column, Term template, Term arguments) {
    this.context = context;
    this.template = new TextCursor(Text.of(template));
    this.arguments = Lists.isList(arguments) ? Args.list(arguments) : new Term[] {arguments};
    this.out = new ColumnLayout(column);
  }

  static boolean run(Context context, Destination destination, Term template, Term arguments) {
    Format format = new Format(context, destination.column(), template, arguments);
    return destination.deliver(context, format.expand()) && !format.failed;
  }

  /** The formatted text, for a line that is already filled up to a column. */
  static String text(Context context, long column, Term template, Term arguments) {
    return new Format(context, column, template, arguments).expand();
  }

  /** So many of a character, or none if the count is negative. */
  static String repeat(int code, long count) {
    Watch.require(count);
    return Character.toString(code).repeat(bounded(Math.max(count, 0)));
  }

  private static int bounded(long count) {
    if (count > LONGEST_RUN) {
      throw PrologError.resource("memory");
    }
    return (int) count;
  }

  private String expand() {
    for (int code = template.next(); code != TextCursor.END && !failed; code = template.next()) {
      if (code == '~') {
        int number = number();
        localized = template.skip(':');
        directive(template.next(), number);
      } else {
        out.append(Character.toString(code));
      }
    }
    if (used < arguments.length && !failed) {
      throw error("too many arguments");
    }
    return out.toString();
  }

  private int number() {
    if (template.skip('`')) {
      return template.next();
    }
    if (template.skip('*')) {
      if (next() instanceof Int given && given.value() >= 0) {
        return bounded(given.value());
      }
      throw error("no or negative integer for `*' argument");
    }
    int number = ABSENT;
    while (Characters.isDigit(template.peek())) {
      number = bounded(Math.max(number, 0) * 10L + template.next() - '0');
    }
    return number;
  }

  private void directive(int letter, int number) {
    switch (letter) {
      case 't' -> out.fillHere(number == ABSENT ? ' ' : Text.code(Int.of(number)));
      case '|' -> out.stopAt(number == ABSENT ? out.column() : number);
      case '+' -> out.stopAt(out.lastStop() + (number == ABSENT ? DEFAULT_COLUMN_WIDTH : number));
      case 'N' -> out.append(out.column() == 0 ? "" : "\n");
      case 'i' -> next();
      case '@' -> {
        String written = Writing.captured(context, next());
        failed = written == null;
        out.append(written == null ? "" : written);
      }
      default -> {
        String text = text(letter, number);
        boolean punctuated = localized && (letter == 'd' || letter == 'f');
        out.append(punctuated ? context.service(Locales.class).current().punctuate(text) : text);
      }
    }
  }

  private String text(int letter, int number) {
    int times = number == ABSENT ? 1 : number;
    return switch (letter) {
      case '~' -> "~";
      case 'n' -> repeat('\n', times);
      case 'w' -> Writing.plain(context, next());
      case 'q' -> Writing.quoted(context, next());
      case 'p' -> Writing.portrayed(context, next());
      case 'k' -> Writing.canonical(context, next());
      case 'W' -> Writing.text(context, next(), Options.parse(next()));
      case 'a', 's' -> textual(letter, next());
      case 'c' -> repeat(Text.code(integer(letter, next())), times);
      case 'd', 'D', 'I', 'r', 'R' ->
          NumberFormats.integer(letter, number, integer(letter, evaluated(next())));
      case 'e', 'f', 'g' -> NumberFormats.real(letter, number, evaluated(next()));
      case 'E', 'G' ->
          NumberFormats.real(Character.toLowerCase(letter), number, evaluated(next()))
              .toUpperCase(Locale.ROOT);
      case TextCursor.END -> throw error("the format ends in the middle of a directive");
      default -> throw PrologError.existence("format_character", TextForm.character(letter));
    };
  }

  private Term next() {
    if (used == arguments.length) {
      throw error("not enough arguments");
    }
    return arguments[used++].deref();
  }

  private Num evaluated(Term expression) {
    return Arithmetic.evaluate(expression, context);
  }

  private static String textual(int letter, Term argument) {
    if (Terms.isAtomic(argument) || Lists.isCons(argument)) {
      return letter == 'a' && argument == Atom.NIL ? "[]" : Text.of(argument);
    }
    throw wrongType(letter, argument);
  }

  private static Num integer(int letter, Term argument) {
    if (Terms.isInteger(argument)) {
      return (Num) argument;
    }
    throw wrongType(letter, argument);
  }

  private static PrologError wrongType(int letter, Term argument) {
    return PrologError.of(Struct.of("format_argument_type", TextForm.character(letter), argument));
  }

  private static PrologError error(String cause) {
    return PrologError.of(Struct.of("format", Atom.of(cause)));
  }
}

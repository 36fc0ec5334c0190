package org.multilog.core.builtin.io;

import org.multilog.core.io.CurrentStreams;
import org.multilog.core.io.Source;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.syntax.Characters;
import org.multilog.core.syntax.Text;
import org.multilog.core.syntax.TextCursor;
import org.multilog.core.syntax.TextForm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Str;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** Reads characters, bytes, lines and runs of text. */
enum CharacterInput implements Builtin.Once {
  GET_CHAR_1("get_char", 1),
  GET_CHAR_2("get_char", 2),
  PEEK_CHAR_1("peek_char", 1),
  PEEK_CHAR_2("peek_char", 2),
  GET_CODE_1("get_code", 1),
  GET_CODE_2("get_code", 2),
  PEEK_CODE_1("peek_code", 1),
  PEEK_CODE_2("peek_code", 2),
  GET_BYTE_1("get_byte", 1),
  GET_BYTE_2("get_byte", 2),
  PEEK_BYTE_1("peek_byte", 1),
  PEEK_BYTE_2("peek_byte", 2),
  GET0_1("get0", 1),
  GET0_2("get0", 2),
  GET_1("get", 1),
  GET_2("get", 2),
  SKIP_1("skip", 1),
  SKIP_2("skip", 2),
  AT_END_OF_STREAM_0("at_end_of_stream", 0),
  AT_END_OF_STREAM_1("at_end_of_stream", 1),
  READ_LINE_TO_STRING("read_line_to_string", 2),
  READ_LINE_TO_CODES("read_line_to_codes", 2),
  READ_STREAM_TO_CODES("read_stream_to_codes", 2),
  READ_STRING_3("read_string", 3),
  READ_STRING_5("read_string", 5);

  private final Functor functor;

  CharacterInput(String name, int arity) {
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

  static final Atom END_OF_FILE = Atom.of("end_of_file");

  @Override
  public boolean call(Context context, Term[] args) {
    CurrentStreams streams = CurrentStreams.of(context);
    boolean named = args.length > 1 || this == AT_END_OF_STREAM_1;
    Source source = named ? streams.source(args[0]) : streams.input();
    Term last = args.length == 0 ? Atom.NIL : args[args.length - 1];
    return switch (this) {
      case GET_CHAR_1, GET_CHAR_2 -> context.unify(last, character(source.next()));
      case PEEK_CHAR_1, PEEK_CHAR_2 -> context.unify(last, character(source.peek()));
      case GET_CODE_1, GET_CODE_2, GET0_1, GET0_2 -> context.unify(last, Int.of(source.next()));
      case PEEK_CODE_1, PEEK_CODE_2 -> context.unify(last, Int.of(source.peek()));
      case GET_BYTE_1, GET_BYTE_2 -> context.unify(last, Int.of(binary(source, args).next()));
      case PEEK_BYTE_1, PEEK_BYTE_2 -> context.unify(last, Int.of(binary(source, args).peek()));
      case GET_1, GET_2 -> context.unify(last, Int.of(nextVisible(source)));
      case SKIP_1, SKIP_2 -> skipPast(source, Text.character(last));
      case AT_END_OF_STREAM_0, AT_END_OF_STREAM_1 -> source.isAtEnd();
      case READ_LINE_TO_STRING -> context.unify(last, line(source, TextForm.STRING));
      case READ_LINE_TO_CODES -> context.unify(last, line(source, TextForm.CODES));
      case READ_STREAM_TO_CODES ->
          context.unify(last, TextForm.CODES.of(source.takeUntil("", Long.MAX_VALUE)));
      case READ_STRING_3 -> readLength(context, source, args[1], last);
      case READ_STRING_5 -> readField(context, source, args);
    };
  }

  private static Term character(int code) {
    return code == TextCursor.END ? END_OF_FILE : TextForm.character(code);
  }

  private static Source binary(Source source, Term[] args) {
    if (!source.settings().binary()) {
      throw PrologError.permission("input", "text_stream", args.length > 1 ? args[0] : source);
    }
    return source;
  }

  private static int nextVisible(Source source) {
    int code = source.next();
    while (code != TextCursor.END && !Characters.isVisible(code)) {
      code = source.next();
    }
    return code;
  }

  private static boolean skipPast(Source source, int wanted) {
    int code = source.next();
    while (code != TextCursor.END && code != wanted) {
      code = source.next();
    }
    return true;
  }

  private static Term line(Source source, TextForm form) {
    String line = source.nextLine();
    return line == null ? END_OF_FILE : form.of(line);
  }

  private static boolean readLength(Context context, Source source, Term length, Term result) {
    boolean all = length instanceof Var;
    String text = source.takeUntil("", all ? Long.MAX_VALUE : Args.natural(length));
    return (!all || context.unify(length, Int.of(Text.length(text))))
        && context.unify(result, new Str(text));
  }

  private static boolean readField(Context context, Source source, Term[] args) {
    String separators = Text.of(args[1]);
    String pad = Text.of(args[2]);
    while (pad.indexOf(source.peek()) >= 0) {
      source.next();
    }
    String field = source.takeUntil(separators, Long.MAX_VALUE);
    return context.unify(args[3], Int.of(source.next()))
        && context.unify(args[4], new Str(Text.stripEnd(field, pad)));
  }
}

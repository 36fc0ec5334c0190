package org.multilog.core.builtin.io;

import org.multilog.core.arith.Arithmetic;
import org.multilog.core.io.CurrentStreams;
import org.multilog.core.io.Destination;
import org.multilog.core.io.Messages;
import org.multilog.core.io.Sink;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.spi.Solver;
import org.multilog.core.syntax.ClauseWriter;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.Text;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** Writes characters, bytes, terms, formatted text and messages. */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are immutable.
enum Output implements Builtin.Once {
  NL_0("nl", 0),
  NL_1("nl", 1),
  PUT_CHAR_1("put_char", 1),
  PUT_CHAR_2("put_char", 2),
  PUT_CODE_1("put_code", 1),
  PUT_CODE_2("put_code", 2),
  PUT_1("put", 1),
  PUT_2("put", 2),
  PUT_BYTE_1("put_byte", 1),
  PUT_BYTE_2("put_byte", 2),
  TAB_1("tab", 1),
  TAB_2("tab", 2),
  WRITE_1("write", 1),
  WRITE_2("write", 2),
  WRITELN_1("writeln", 1),
  WRITELN_2("writeln", 2),
  WRITEQ_1("writeq", 1),
  WRITEQ_2("writeq", 2),
  PRINT_1("print", 1),
  PRINT_2("print", 2),
  WRITE_CANONICAL_1("write_canonical", 1),
  WRITE_CANONICAL_2("write_canonical", 2),
  WRITE_TERM_2("write_term", 2),
  WRITE_TERM_3("write_term", 3),
  PORTRAY_CLAUSE_1("portray_clause", 1),
  PORTRAY_CLAUSE_2("portray_clause", 2),
  FLUSH_OUTPUT_0("flush_output", 0),
  FLUSH_OUTPUT_1("flush_output", 1),
  TTYFLUSH("ttyflush", 0),
  FORMAT_1("format", 1),
  FORMAT_2("format", 2),
  FORMAT_3("format", 3),
  WITH_OUTPUT_TO("with_output_to", 2, PredicateProperties.of(Effect.DATABASE, true).taking("?0")),
  PRINT_MESSAGE("print_message", 2);

  private final Functor functor;
  private final PredicateProperties properties;

  Output(String name, int arity) {
    this(name, arity, PredicateProperties.of(Effect.STATE, true));
  }

  Output(String name, int arity, PredicateProperties properties) {
    this.properties = properties;
    functor = Functor.of(name, arity);
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public PredicateProperties properties() {
    return properties;
  }

  @Override
  public Effect effect() {
    return properties.effect();
  }

  private static final int BYTE_END = 256;

  @Override
  public boolean call(Context context, Term[] args) {
    CurrentStreams streams = CurrentStreams.of(context);
    switch (this) {
      case FORMAT_3 -> {
        return Format.run(context, Destination.of(context, args[0]), args[1], args[2]);
      }
      case FORMAT_1, FORMAT_2 -> {
        Destination output = new Destination.ToStream(streams.output());
        return Format.run(context, output, args[0], this == FORMAT_1 ? Atom.NIL : args[1]);
      }
      case WITH_OUTPUT_TO -> {
        Destination destination = Destination.of(context, args[0]);
        String text = streams.capture(context.service(Solver.class), args[1]);
        return text != null && destination.deliver(context, text);
      }
      case PRINT_MESSAGE -> report(context, args[0], args[1]);
      case FLUSH_OUTPUT_0, TTYFLUSH -> streams.output().flush();
      case FLUSH_OUTPUT_1 -> streams.sink(args[0]).flush();
      case NL_0 -> streams.output().write("\n");
      case NL_1 -> streams.sink(args[0]).write("\n");
      case WRITE_TERM_2 ->
          streams.output().write(Writing.text(context, args[0], Options.parse(args[1])));
      case WRITE_TERM_3 ->
          streams.sink(args[0]).write(Writing.text(context, args[1], Options.parse(args[2])));
      case PUT_BYTE_1 -> putByte(byteOf(args[0]), streams.output(), streams.output());
      case PUT_BYTE_2 -> putByte(byteOf(args[1]), streams.sink(args[0]), args[0]);
      default -> {
        Sink sink = args.length == 1 ? streams.output() : streams.sink(args[0]);
        sink.write(text(context, args[args.length - 1]));
      }
    }
    return true;
  }

  /** Prints a message on standard error, unless its kind is a quiet one. */
  static void report(Context context, Term kind, Term message) {
    String prefix =
        switch (Text.ofAtomic(kind instanceof Struct ? Atom.of("silent") : kind, "atom")) {
          case "error" -> "error: ";
          case "warning" -> "warning: ";
          case "silent", "debug" -> null;
          default -> "% ";
        };
    if (prefix != null) {
      Sink errors = CurrentStreams.of(context).sink(Atom.of("user_error"));
      errors.write(prefix + wording(context, message) + "\n");
    }
  }

  private static String wording(Context context, Term message) {
    if (message instanceof Struct format && format.functor() == Functor.of("format", 2)) {
      return Format.text(context, 0, format.arg(0), format.arg(1));
    }
    return message instanceof Struct error && error.functor() == Functor.of("error", 2)
        ? Messages.describe(message, context.service(Syntax.class))
        : Writing.quoted(context, message);
  }

  private String text(Context context, Term term) {
    return switch (this) {
      case PUT_CHAR_1, PUT_CHAR_2, PUT_CODE_1, PUT_CODE_2, PUT_1, PUT_2 ->
          Character.toString(Text.character(term));
      case TAB_1, TAB_2 -> Format.repeat(' ', Args.integer(Arithmetic.evaluate(term, context)));
      case WRITE_1, WRITE_2 -> Writing.plain(context, term);
      case WRITELN_1, WRITELN_2 -> Writing.plain(context, term) + "\n";
      case WRITEQ_1, WRITEQ_2 -> Writing.quoted(context, term);
      case PRINT_1, PRINT_2 -> Writing.portrayed(context, term);
      case WRITE_CANONICAL_1, WRITE_CANONICAL_2 -> Writing.canonical(context, term);
      case PORTRAY_CLAUSE_1, PORTRAY_CLAUSE_2 ->
          ClauseWriter.write(term, context.service(Syntax.class));
      default -> throw new AssertionError(this);
    };
  }

  private static char byteOf(Term term) {
    if (!(term instanceof Int value) || value.value() < 0 || value.value() >= BYTE_END) {
      throw Args.mismatch("byte", term);
    }
    return (char) value.value();
  }

  private static void putByte(char value, Sink sink, Term handle) {
    if (!sink.settings().binary()) {
      throw PrologError.permission("output", "text_stream", handle);
    }
    sink.write(String.valueOf(value));
  }
}

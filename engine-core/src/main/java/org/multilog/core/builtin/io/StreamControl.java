package org.multilog.core.builtin.io;

import java.io.IOException;
import java.nio.file.Files;
import org.multilog.core.io.CurrentStreams;
import org.multilog.core.io.FileAccess;
import org.multilog.core.io.PrologStream;
import org.multilog.core.io.Sink;
import org.multilog.core.io.Source;
import org.multilog.core.io.StreamPosition;
import org.multilog.core.io.StreamSettings.Mode;
import org.multilog.core.io.Streams;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.syntax.Text;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** Opens, closes and selects streams, in the ISO way and in the Edinburgh way. */
enum StreamControl implements Builtin.Once {
  OPEN_3("open", 3),
  OPEN_4("open", 4),
  OPEN_STRING("open_string", 2),
  OPEN_NULL_STREAM("open_null_stream", 1),
  CLOSE_1("close", 1),
  CLOSE_2("close", 2),
  CURRENT_INPUT("current_input", 1),
  CURRENT_OUTPUT("current_output", 1),
  SET_INPUT("set_input", 1),
  SET_OUTPUT("set_output", 1),
  SET_STREAM("set_stream", 2),
  SET_STREAM_POSITION("set_stream_position", 2),
  IS_STREAM("is_stream", 1),
  LINE_COUNT("line_count", 2),
  LINE_POSITION("line_position", 2),
  CHARACTER_COUNT("character_count", 2),
  PROMPT("prompt", 2),
  SEE("see", 1),
  SEEING("seeing", 1),
  SEEN("seen", 0),
  TELL("tell", 1),
  APPEND("append", 1),
  TELLING("telling", 1),
  TOLD("told", 0),
  EXISTS_FILE("exists_file", 1),
  EXISTS_DIRECTORY("exists_directory", 1),
  DELETE_FILE("delete_file", 1);

  private final Functor functor;

  StreamControl(String name, int arity) {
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
    CurrentStreams streams = CurrentStreams.of(context);
    return switch (this) {
      case OPEN_3 -> Opening.open(context, args, Atom.NIL);
      case OPEN_4 -> Opening.open(context, args, args[3]);
      case OPEN_STRING -> context.unify(args[1], streams.open(Text.of(args[0])));
      case OPEN_NULL_STREAM -> context.unify(args[0], Sink.discarding());
      case CURRENT_INPUT -> isCurrent(context, args[0], streams.input());
      case CURRENT_OUTPUT -> isCurrent(context, args[0], streams.output());
      case IS_STREAM -> isStream(streams, args[0]);
      case LINE_COUNT -> context.unify(args[1], Int.of(streams.stream(args[0]).position().line()));
      case LINE_POSITION ->
          context.unify(args[1], Int.of(streams.stream(args[0]).position().column()));
      case CHARACTER_COUNT ->
          context.unify(args[1], Int.of(streams.stream(args[0]).position().characters()));
      case PROMPT -> swapPrompt(context, streams.shared(), args);
      case SEEING -> context.unify(args[0], edinburghName(streams, streams.input()));
      case TELLING -> context.unify(args[0], edinburghName(streams, streams.output()));
      case EXISTS_FILE -> Files.isRegularFile(FileAccess.path(context, args[0]));
      case EXISTS_DIRECTORY -> Files.isDirectory(FileAccess.path(context, args[0]));
      default -> {
        act(context, streams, args);
        yield true;
      }
    };
  }

  private void act(Context context, CurrentStreams streams, Term[] args) {
    switch (this) {
      case CLOSE_1 -> streams.shared().close(streams.stream(args[0]));
      case CLOSE_2 -> close(streams, args[0], Options.isOn(Options.parse(args[1]), "force"));
      case SET_INPUT -> streams.setInput(streams.source(args[0]));
      case SET_OUTPUT -> streams.setOutput(streams.sink(args[0]));
      case SET_STREAM -> setProperty(streams, streams.stream(args[0]), args[1]);
      case SET_STREAM_POSITION -> reposition(streams.stream(args[0]), StreamPosition.of(args[1]));
      case SEE -> streams.setInput(streams.source(Opening.edinburgh(context, args[0], Mode.READ)));
      case TELL -> streams.setOutput(streams.sink(Opening.edinburgh(context, args[0], Mode.WRITE)));
      case APPEND ->
          streams.setOutput(streams.sink(Opening.edinburgh(context, args[0], Mode.APPEND)));
      case SEEN -> streams.shared().close(streams.input());
      case TOLD -> streams.shared().close(streams.output());
      case DELETE_FILE -> delete(context, args[0]);
      default -> throw new AssertionError(this);
    }
  }

  private static boolean isCurrent(Context context, Term term, PrologStream current) {
    return term instanceof Var
        ? context.unify(term, current)
        : CurrentStreams.of(context).stream(term) == current;
  }

  private static boolean swapPrompt(Context context, Streams streams, Term[] args) {
    if (!context.unify(args[0], Atom.of(streams.prompt()))) {
      return false;
    }
    streams.setPrompt(Text.of(args[1]));
    return true;
  }

  private static boolean isStream(CurrentStreams streams, Term term) {
    return term instanceof PrologStream stream
        ? !stream.isClosed()
        : term instanceof Atom alias && streams.shared().named(alias) != null;
  }

  private static Term edinburghName(CurrentStreams streams, PrologStream stream) {
    Streams shared = streams.shared();
    return stream == shared.userInput() || stream == shared.userOutput() ? Atom.of("user") : stream;
  }

  private static void close(CurrentStreams streams, Term handle, boolean force) {
    PrologStream stream = streams.stream(handle);
    try {
      streams.shared().close(stream);
    } catch (PrologError failure) {
      if (!force) {
        throw failure;
      }
    }
  }

  private static void setProperty(CurrentStreams streams, PrologStream stream, Term term) {
    Struct property = Args.compound(term);
    if (property.functor() == Functor.of("alias", 1)) {
      streams.shared().setAlias(Args.atom(property.arg(0)), stream);
    } else if (property.functor() == Functor.of("buffer", 1)) {
      boolean full = Args.atom(property.arg(0)).name().equals("full");
      if (stream instanceof Sink sink) {
        sink.setBuffered(full);
      }
    } else if (property.functor() == Functor.of("buffer_size", 1)) {
      Args.natural(property.arg(0)); // Only a hint.
    } else if (!StreamProperties.has(streams.shared(), stream, property)) {
      throw PrologError.permission("modify", "stream_property", property);
    }
  }

  private static void reposition(PrologStream stream, StreamPosition position) {
    if (!(stream instanceof Source source)) {
      throw PrologError.permission("reposition", "stream", stream);
    }
    source.moveTo(position);
  }

  private static void delete(Context context, Term name) {
    try {
      Files.delete(FileAccess.path(context, name));
    } catch (IOException failure) {
      throw FileAccess.failure("delete", name, failure);
    }
  }
}

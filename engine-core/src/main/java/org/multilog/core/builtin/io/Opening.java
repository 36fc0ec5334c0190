package org.multilog.core.builtin.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.multilog.core.io.CurrentStreams;
import org.multilog.core.io.FileAccess;
import org.multilog.core.io.PrologStream;
import org.multilog.core.io.StreamSettings;
import org.multilog.core.io.StreamSettings.AtEnd;
import org.multilog.core.io.StreamSettings.Mode;
import org.multilog.core.io.Streams;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Context;
import org.multilog.core.term.Atom;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** Opens files for {@code open/4}, {@code see/1} and {@code tell/1}. */
final class Opening {
  /** The encodings, by their names in Prolog. */
  static final Map<String, Charset> ENCODINGS =
      Map.of(
          "utf8", StandardCharsets.UTF_8,
          "ascii", StandardCharsets.US_ASCII,
          "iso_latin_1", StandardCharsets.ISO_8859_1,
          "utf16be", StandardCharsets.UTF_16BE,
          "utf16le", StandardCharsets.UTF_16LE);

  private Opening() {}

  /** Opens the file of the first argument in the mode of the second, and binds the third. */
  static boolean open(Context context, Term[] args, Term optionList) {
    Map<String, Term> options = Options.parse(optionList);
    Mode mode = Options.constant(Mode.values(), args[1]);
    if (mode == null) {
      throw PrologError.domain("io_mode", args[1]);
    }
    Path file = FileAccess.path(context, args[0]);
    Streams streams = CurrentStreams.of(context).shared();
    Term aliasOption = options.get("alias");
    Atom alias = aliasOption == null ? null : Args.atom(aliasOption);
    if (!(args[2] instanceof Var)) {
      throw PrologError.of(Struct.of("uninstantiation_error", args[2]));
    }
    if (alias != null && streams.named(alias) != null) {
      throw PrologError.permission("open", "source_sink", Struct.of("alias", alias));
    }
    if (mode != Mode.READ && Options.isOn(options, "reposition")) {
      throw PrologError.permission("open", "source_sink", Struct.of("reposition", Atom.TRUE));
    }
    PrologStream stream = CurrentStreams.of(context).open(args[0], settings(mode, file, options));
    if (alias != null) {
      streams.setAlias(alias, stream);
    }
    return context.unify(args[2], stream);
  }

  /**
   * The stream that {@code see/1} or {@code tell/1} means: a file is opened only the first time.
   */
  static Term edinburgh(Context context, Term name, Mode mode) {
    Streams streams = CurrentStreams.of(context).shared();
    if (name instanceof PrologStream
        || (name instanceof Atom alias
            && (alias.name().equals("user") || streams.named(alias) != null))) {
      return name;
    }
    Path file = FileAccess.path(context, name);
    for (PrologStream stream : streams.all()) {
      if (file.equals(stream.settings().file()) && stream.settings().mode() == mode) {
        return stream;
      }
    }
    return CurrentStreams.of(context).open(name, StreamSettings.text(mode, file));
  }

  private static StreamSettings settings(Mode mode, Path file, Map<String, Term> options) {
    String type = word(options, "type", "text");
    if (!type.equals("text") && !type.equals("binary")) {
      throw unknown("type", type);
    }
    String action = word(options, "eof_action", "eof_code");
    AtEnd atEnd = Options.constant(AtEnd.values(), Atom.of(action));
    if (atEnd == null) {
      throw unknown("eof_action", action);
    }
    String encoding = word(options, "encoding", "text");
    Charset charset = ENCODINGS.get(encoding.equals("octet") ? "iso_latin_1" : encoding);
    if (charset == null && !encoding.equals("text")) {
      throw unknown("encoding", encoding);
    }
    return new StreamSettings(mode, type.equals("binary"), atEnd, file, charset);
  }

  private static String word(Map<String, Term> options, String name, String otherwise) {
    Term value = options.get(name);
    return value == null ? otherwise : Args.atom(value).name();
  }

  private static PrologError unknown(String option, String value) {
    return PrologError.domain("stream_option", Struct.of(option, Atom.of(value)));
  }
}

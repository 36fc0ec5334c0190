package org.multilog.core.builtin.io;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.multilog.core.io.PrologStream;
import org.multilog.core.io.Source;
import org.multilog.core.io.StreamSettings;
import org.multilog.core.io.Streams;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;

/** What {@code stream_property/2} says of a stream. */
final class StreamProperties {
  private StreamProperties() {}

  static List<Term> of(Streams streams, PrologStream stream) {
    StreamSettings settings = stream.settings();
    Path file = settings.file();
    List<Term> properties = new ArrayList<>();
    if (file != null) {
      properties.add(Struct.of("file_name", Atom.of(file.toString())));
    }
    properties.add(Struct.of("mode", Options.atom(settings.mode())));
    properties.add(Atom.of(stream instanceof Source ? "input" : "output"));
    for (Atom alias : streams.aliasesOf(stream)) {
      properties.add(Struct.of("alias", alias));
    }
    properties.add(Struct.of("position", stream.position().toTerm()));
    if (stream instanceof Source source) {
      properties.add(Struct.of("end_of_stream", Atom.of(end(source))));
    }
    properties.add(Struct.of("eof_action", Options.atom(settings.atEnd())));
    boolean movable = file != null && stream instanceof Source;
    properties.add(Struct.of("reposition", movable ? Atom.TRUE : Atom.FALSE));
    properties.add(Struct.of("type", Atom.of(settings.binary() ? "binary" : "text")));
    properties.add(Struct.of("encoding", Atom.of(encoding(settings))));
    return properties;
  }

  static boolean has(Streams streams, PrologStream stream, Term wanted) {
    for (Term property : of(streams, stream)) {
      if (Terms.isVariant(property, wanted)) {
        return true;
      }
    }
    return false;
  }

  /** Only a regular file is looked into: a terminal or a pipe might keep the caller waiting. */
  private static String end(Source source) {
    if (source.isPastEnd()) {
      return "past";
    }
    Path file = source.settings().file();
    return file != null && Files.isRegularFile(file) && source.isAtEnd() ? "at" : "not";
  }

  private static String encoding(StreamSettings settings) {
    for (Map.Entry<String, Charset> known : Opening.ENCODINGS.entrySet()) {
      if (known.getValue().equals(settings.encoding())) {
        return known.getKey();
      }
    }
    return settings.binary() ? "octet" : "utf8";
  }
}

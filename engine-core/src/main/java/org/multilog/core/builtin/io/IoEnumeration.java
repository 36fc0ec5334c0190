package org.multilog.core.builtin.io;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.io.CurrentStreams;
import org.multilog.core.io.PrologStream;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Candidates;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.Solutions;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.Text;
import org.multilog.core.syntax.TextForm;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** Enumerates character conversions and the properties of streams. */
enum IoEnumeration implements Builtin.Many {
  CURRENT_CHAR_CONVERSION("current_char_conversion", 2),
  STREAM_PROPERTY("stream_property", 2);

  private final Functor functor;

  IoEnumeration(String name, int arity) {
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

  /** The characters whose conversions are enumerated. */
  private static final int LATIN_1_END = 256;

  @Override
  public Solutions call(Context context, Term[] args) {
    List<Term> rows =
        switch (this) {
          case CURRENT_CHAR_CONVERSION -> conversions(context.service(Syntax.class), args);
          case STREAM_PROPERTY -> properties(CurrentStreams.of(context), args[0]);
        };
    // Filtering now leaves no choice point after the last match.
    Term pattern = Lists.of(args);
    List<Term> matches = new ArrayList<>();
    for (Term row : rows) {
      if (context.unifiable(pattern, row)) {
        matches.add(row);
      }
    }
    return Candidates.of(pattern, matches);
  }

  private static List<Term> conversions(Syntax syntax, Term[] args) {
    boolean open = args[0] instanceof Var;
    int first = open ? 0 : Text.character(args[0]);
    int last = open ? LATIN_1_END - 1 : first;
    int wanted = args[1] instanceof Var ? -1 : Text.character(args[1]);
    List<Term> rows = new ArrayList<>();
    for (int code = first; code <= last; code++) {
      int converted = syntax.conversionOf(code);
      if (wanted < 0 || wanted == converted) {
        rows.add(Lists.of(TextForm.character(code), TextForm.character(converted)));
      }
    }
    return rows;
  }

  private static List<Term> properties(CurrentStreams streams, Term handle) {
    boolean open = handle instanceof Var;
    List<Term> rows = new ArrayList<>();
    for (PrologStream stream : open ? streams.shared().all() : List.of(streams.stream(handle))) {
      for (Term property : StreamProperties.of(streams.shared(), stream)) {
        rows.add(Lists.of(open ? stream : handle, property));
      }
    }
    return rows;
  }
}

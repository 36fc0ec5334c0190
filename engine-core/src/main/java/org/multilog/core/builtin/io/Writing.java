package org.multilog.core.builtin.io;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.io.CurrentStreams;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Solver;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.TermWriter;
import org.multilog.core.syntax.WriteOptions;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** The text that each of the writing predicates gives a term. */
final class Writing {
  private Writing() {}

  static String plain(Context context, Term term) {
    return term instanceof Atom atom ? atom.name() : text(context, term, WriteOptions.write());
  }

  static String quoted(Context context, Term term) {
    return text(context, term, WriteOptions.writeq());
  }

  static String canonical(Context context, Term term) {
    return text(context, term, WriteOptions.canonical(term));
  }

  /** What the program's {@code portray/1} writes, if it has one and that succeeds; else quoted. */
  static String portrayed(Context context, Term term) {
    Term defined = Struct.of("current_predicate", Functor.of("portray", 1).indicator());
    Term hook = Struct.of(Functor.COMMA, defined, Struct.of("portray", term));
    String text = term instanceof Var ? null : captured(context, hook);
    return text == null ? quoted(context, term) : text;
  }

  /** What a goal writes, or null if it fails. Its bindings are undone. */
  static @Nullable String captured(Context context, Term goal) {
    Term test = Struct.of("\\+", Struct.of("\\+", goal));
    return CurrentStreams.of(context).capture(context.service(Solver.class), test);
  }

  /** The text under the options of {@code write_term/2}. */
  static String text(Context context, Term term, Map<String, Term> options) {
    String text =
        TermWriter.write(term, Options.syntax(context, options), Options.forWriting(options));
    boolean newline = Options.isOn(options, "nl");
    if (Options.isOn(options, "fullstop")) {
      return TermWriter.withFullStop(text) + (newline ? "\n" : " ");
    }
    return newline ? text + "\n" : text;
  }

  private static String text(Context context, Term term, WriteOptions options) {
    return TermWriter.write(term, context.service(Syntax.class), options);
  }
}

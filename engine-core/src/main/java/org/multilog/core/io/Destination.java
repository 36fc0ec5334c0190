package org.multilog.core.io;

import org.multilog.core.spi.Context;
import org.multilog.core.syntax.TextForm;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * Where {@code format/3} and {@code with_output_to/2} put their text: a stream, or one of {@code
 * atom(A)}, {@code string(S)}, {@code codes(Cs)}, {@code chars(Cs)} and the last two with a tail.
 */
public sealed interface Destination {
  static Destination of(Context context, Term term) {
    if (!(term.deref() instanceof Struct target)) {
      return new ToStream(CurrentStreams.of(context).sink(term));
    }
    TextForm form = TextForm.named(target.functor().name().name());
    boolean list = form == TextForm.CODES || form == TextForm.CHARS;
    if (form == null || !(target.arity() == 1 || (list && target.arity() == 2))) {
      throw PrologError.domain("output_sink", target);
    }
    return new ToTerm(form, target);
  }

  /** The column at which the text will start. */
  long column();

  /** Writes or unifies the text. */
  boolean deliver(Context context, String text);

  /** Text that is written. */
  record ToStream(Sink sink) implements Destination {
    @Override
    public long column() {
      return sink.position().column();
    }

    @Override
    public boolean deliver(Context context, String text) {
      sink.write(text);
      return true;
    }
  }

  /** Text that becomes the first argument of a term. */
  record ToTerm(TextForm form, Struct target) implements Destination {
    @Override
    public long column() {
      return 0;
    }

    @Override
    public boolean deliver(Context context, String text) {
      Term value = target.arity() == 1 ? form.of(text) : form.list(text, target.arg(1));
      return context.unify(target.arg(0), value);
    }
  }
}

package org.multilog.core.builtin.text;

import org.multilog.core.spi.Context;
import org.multilog.core.spi.Solutions;
import org.multilog.core.syntax.TextForm;
import org.multilog.core.term.Term;

/** The ways to cut a text in two, shortest prefix first. */
final class Splits implements Solutions {
  private final Term prefix;
  private final Term suffix;
  private final CodePoints text;
  private final TextForm form;
  private int cut;

  Splits(Term prefix, Term suffix, CodePoints text, TextForm form) {
    this.prefix = prefix;
    this.suffix = suffix;
    this.text = text;
    this.form = form;
  }

  @Override
  public boolean hasNext() {
    return cut <= text.length();
  }

  @Override
  public boolean tryNext(Context context) {
    int at = cut++;
    return context.unify(prefix, form.of(text.slice(0, at)))
        && context.unify(suffix, form.of(text.slice(at, text.length())));
  }
}

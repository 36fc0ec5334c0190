package org.multilog.core.builtin.io;

import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.Text;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Term;

/** Changes how text is read. */
enum SyntaxControl implements Builtin.Once {
  CHAR_CONVERSION("char_conversion", 2);

  private final Functor functor;

  SyntaxControl(String name, int arity) {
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
    context.service(Syntax.class).setConversion(Text.character(args[0]), Text.character(args[1]));
    return true;
  }
}

package org.multilog.core.builtin.io;

import org.multilog.core.spi.Args;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.syntax.Fixity;
import org.multilog.core.syntax.Operators;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.Text;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** Changes how text is read. */
enum SyntaxControl implements Builtin.Once {
  OP("op", 3),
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
    Syntax syntax = context.service(Syntax.class);
    if (this == OP) {
      define(syntax.operators(), Options.priority(args[0]), fixity(args[1]), args[2]);
    } else {
      syntax.setConversion(Text.character(args[0]), Text.character(args[1]));
    }
    return true;
  }

  static Fixity fixity(Term term) {
    Fixity fixity = Fixity.named(Args.atom(term).name());
    if (fixity == null) {
      throw PrologError.domain("operator_specifier", term);
    }
    return fixity;
  }

  /** Checks every name before it defines any. Operators are global, so a module is ignored. */
  private static void define(Operators operators, int priority, Fixity fixity, Term qualified) {
    Term names =
        qualified instanceof Struct pair && pair.functor() == Functor.of(":", 2)
            ? pair.arg(1)
            : qualified;
    Term[] list =
        names instanceof Atom && names != Atom.NIL ? new Term[] {names} : Args.list(names);
    boolean asWeakInfix =
        !fixity.isPrefix() && !fixity.isPostfix() && (priority == 0 || priority > 1000);
    for (Term name : list) {
      if (Args.atom(name) == Functor.COMMA.name()) {
        throw PrologError.permission("modify", "operator", name);
      }
      if (name == Atom.NIL || name == Atom.of("{}") || (name == Atom.of("|") && !asWeakInfix)) {
        throw PrologError.permission("create", "operator", name);
      }
    }
    for (Term name : list) {
      operators.define(priority, fixity, (Atom) name);
    }
  }
}

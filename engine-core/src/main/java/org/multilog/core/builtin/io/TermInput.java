package org.multilog.core.builtin.io;

import java.util.Map;
import org.multilog.core.io.CurrentStreams;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.syntax.TextForm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** Reads terms from streams and from text. Some of these also turn a term back into text. */
enum TermInput implements Builtin.Once {
  READ_1("read", 1),
  READ_2("read", 2),
  READ_TERM_2("read_term", 2),
  READ_TERM_3("read_term", 3),
  READ_TERM_FROM_ATOM("read_term_from_atom", 3),
  ATOM_TO_TERM("atom_to_term", 3),
  TERM_TO_ATOM("term_to_atom", 2),
  TERM_STRING_2("term_string", 2),
  TERM_STRING_3("term_string", 3);

  private final Functor functor;

  TermInput(String name, int arity) {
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
      case READ_1 -> new Reading(context, Atom.NIL).fromStream(streams.input(), args[0]);
      case READ_2 -> new Reading(context, Atom.NIL).fromStream(streams.source(args[0]), args[1]);
      case READ_TERM_2 -> new Reading(context, args[1]).fromStream(streams.input(), args[0]);
      case READ_TERM_3 ->
          new Reading(context, args[2]).fromStream(streams.source(args[0]), args[1]);
      case READ_TERM_FROM_ATOM -> new Reading(context, args[2]).fromText(args[0], args[1]);
      case ATOM_TO_TERM ->
          new Reading(context, Lists.of(Struct.of("variable_names", args[2])))
              .fromText(args[0], args[1]);
      case TERM_TO_ATOM -> convert(context, args, TextForm.ATOM, Atom.NIL);
      case TERM_STRING_2 -> convert(context, args, TextForm.STRING, Atom.NIL);
      case TERM_STRING_3 -> convert(context, args, TextForm.STRING, args[2]);
    };
  }

  private static boolean convert(Context context, Term[] args, TextForm form, Term optionList) {
    if (!(args[1] instanceof Var)) {
      return new Reading(context, optionList).fromText(args[1], args[0]);
    }
    Map<String, Term> options = Options.parse(optionList);
    options.putIfAbsent("quoted", Atom.TRUE);
    return context.unify(args[1], form.of(Writing.text(context, args[0], options)));
  }
}

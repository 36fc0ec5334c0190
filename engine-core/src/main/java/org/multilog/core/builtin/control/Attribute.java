package org.multilog.core.builtin.control;

import java.util.HashSet;
import java.util.Set;
import org.multilog.core.sld.AttributedVar;
import org.multilog.core.sld.Machine;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Attributed;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/** Attributed variables, on which the coroutines of the library are built. */
@SuppressWarnings("ImmutableEnumChecker") // A functor is immutable.
public enum Attribute implements Builtin.Once {
  ATTVAR("attvar", 1),
  GET_ATTR("get_attr", 3),
  PUT_ATTR("put_attr", 3),
  DEL_ATTR("del_attr", 2),
  GET_ATTRS("get_attrs", 2),
  PUT_ATTRS("put_attrs", 2),
  DEL_ATTRS("del_attrs", 1),
  /** As {@code term_attvars/2}, with the variables whose goals have all been resumed. */
  ATTRIBUTED_VARIABLES("$attributed_variables", 2);

  private final Functor functor;

  Attribute(String name, int arity) {
    this.functor = Functor.of(name, arity);
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public Effect effect() {
    return Effect.ATTRIBUTES;
  }

  @Override
  public boolean call(Context context, Term[] args) {
    Term attributes = Attributed.of(args[0]);
    Machine machine = (Machine) context;
    switch (this) {
      case ATTVAR -> {
        return attributes != Atom.NIL;
      }
      case GET_ATTR -> {
        Atom module = Args.atom(args[1]);
        Term value = args[0] instanceof AttributedVar variable ? variable.attribute(module) : null;
        return value != null && context.unify(args[2], value);
      }
      case GET_ATTRS -> {
        return attributes != Atom.NIL && context.unify(args[1], attributes);
      }
      case ATTRIBUTED_VARIABLES -> {
        return context.unify(args[1], Lists.of(Terms.attributedVariables(args[0])));
      }
      case PUT_ATTR ->
          attributed(machine, args[0]).putAttribute(Args.atom(args[1]), args[2], machine);
      case PUT_ATTRS -> attributed(machine, args[0]).setAttributes(chain(args[1]), machine);
      case DEL_ATTR, DEL_ATTRS -> {
        if (args[0] instanceof AttributedVar variable && this == DEL_ATTR) {
          variable.putAttribute(Args.atom(args[1]), null, machine);
        } else if (args[0] instanceof AttributedVar variable) {
          variable.setAttributes(Atom.NIL, machine);
        }
      }
    }
    return true;
  }

  /** The variable that can have attributes, to which a plain one is bound first. */
  private static AttributedVar attributed(Machine machine, Term term) {
    if (term instanceof AttributedVar known) {
      return known;
    }
    if (!(term instanceof Var plain)) {
      throw PrologError.of(Struct.of("uninstantiation_error", term));
    }
    AttributedVar fresh = new AttributedVar();
    machine.bind(plain, fresh);
    return fresh;
  }

  /** A new chain with the entries of one that a program has made, which this checks. */
  private static Term chain(Term given) {
    Struct start = Struct.of("att", Atom.NIL, Atom.NIL, given);
    Set<Term> seen = new HashSet<>();
    for (Struct last = start; last.arg(2) != Atom.NIL; last = (Struct) last.arg(2)) {
      if (!(last.arg(2) instanceof Struct entry
          && entry.functor() == start.functor()
          && seen.add(entry))) {
        throw Args.mismatch("attributes", last.arg(2));
      }
      last.fill(2, Struct.of("att", Args.atom(entry.arg(0)), entry.arg(1), entry.arg(2)));
    }
    return start.arg(2);
  }
}

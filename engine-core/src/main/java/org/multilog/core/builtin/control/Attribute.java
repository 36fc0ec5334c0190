package org.multilog.core.builtin.control;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.sld.AttributedVar;
import org.multilog.core.sld.Machine;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** Attributed variables, on which the coroutines of the library are built. */
@SuppressWarnings("ImmutableEnumChecker") // A functor is immutable.
public enum Attribute implements Builtin.Once {
  ATTVAR("attvar", 1),
  GET_ATTR("get_attr", 3),
  PUT_ATTR("put_attr", 3),
  DEL_ATTR("del_attr", 2);

  private static final Functor ATT = Functor.of("att", 3);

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
    return Effect.STATE;
  }

  @Override
  public boolean call(Context context, Term[] args) {
    Term attributes = args[0] instanceof AttributedVar variable ? variable.attributes() : Atom.NIL;
    return switch (this) {
      case ATTVAR -> attributes != Atom.NIL;
      case GET_ATTR -> {
        Term value = find(attributes, Args.atom(args[1]));
        yield value != null && context.unify(args[2], value);
      }
      case PUT_ATTR -> {
        if (!(args[0] instanceof Var)) {
          throw PrologError.of(Struct.of("uninstantiation_error", args[0]));
        }
        yield set(context, args[0], replace(attributes, Args.atom(args[1]), args[2]));
      }
      case DEL_ATTR ->
          attributes == Atom.NIL
              || set(context, args[0], replace(attributes, Args.atom(args[1]), null));
    };
  }

  private static boolean set(Context context, Term variable, Term attributes) {
    AttributedVar target = variable instanceof AttributedVar known ? known : new AttributedVar();
    target.setAttributes(attributes, context.service(Machine.class));
    return context.unify(variable, target);
  }

  private static @Nullable Term find(Term attributes, Atom module) {
    for (Term rest = attributes; rest instanceof Struct entry; rest = entry.arg(2)) {
      if (entry.arg(0) == module) {
        return entry.arg(1);
      }
    }
    return null;
  }

  /** The attributes with one module's value changed, added at the end, or removed for null. */
  private static Term replace(Term attributes, Atom module, @Nullable Term value) {
    List<Struct> before = new ArrayList<>();
    Term rest = attributes;
    while (rest instanceof Struct entry) {
      rest = entry.arg(2);
      if (entry.arg(0) == module) {
        break;
      }
      before.add(entry);
    }
    Term result = value == null ? rest : Struct.of(ATT, module, value, rest);
    for (int i = before.size() - 1; i >= 0; i--) {
      result = Struct.of(ATT, before.get(i).arg(0), before.get(i).arg(1), result);
    }
    return result;
  }
}

package org.multilog.core.load;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Candidates;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.spi.Solutions;
import org.multilog.core.syntax.Fixity;
import org.multilog.core.syntax.Operator;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.StandardOrder;

/** Defines and lists operators: those of the module being loaded, unless another is named. */
final class OperatorBuiltin {
  static final Functor OP = Functor.of("op", 3);

  private OperatorBuiltin() {}

  /** {@code op/3}. */
  static void define(Context context, Term[] args) {
    ModuleNames.Scoped names = ModuleNames.strip(args[2], context.service(LoadState.class).module);
    List<Operator> operators = operators(new Term[] {args[0], args[1], names.term()});
    context.service(Loader.class).syntax.of(names.module()).operators().defineAll(operators);
  }

  /** The operators that the arguments of {@code op/3} stand for, once all are checked. */
  static List<Operator> operators(Term[] args) {
    int priority = priority(args[0]);
    Fixity fixity = fixity(args[1]);
    Term names = args[2].deref();
    Term[] list =
        names instanceof Atom && names != Atom.NIL ? new Term[] {names} : Args.list(names);
    boolean asWeakInfix =
        !fixity.isPrefix() && !fixity.isPostfix() && (priority == 0 || priority > 1000);
    List<Operator> operators = new ArrayList<>();
    for (Term name : list) {
      if (Args.atom(name) == Functor.COMMA.name()) {
        throw PrologError.permission("modify", "operator", name);
      }
      if (name == Atom.NIL || name == Atom.of("{}") || (name == Atom.of("|") && !asWeakInfix)) {
        throw PrologError.permission("create", "operator", name);
      }
      operators.add(new Operator(priority, fixity, (Atom) name));
    }
    return operators;
  }

  /** {@code current_op/3}. Filtering now leaves no choice point after the last match. */
  static Solutions current(Context context, Term[] args) {
    ModuleNames.Scoped scoped = ModuleNames.strip(args[2], context.service(LoadState.class).module);
    int priority = args[0] instanceof Var ? -1 : priority(args[0]);
    Fixity fixity = args[1] instanceof Var ? null : fixity(args[1]);
    Atom name = scoped.term() instanceof Var ? null : Args.atom(scoped.term());
    Syntax syntax = context.service(Loader.class).syntax.of(scoped.module());
    List<Term> rows = new ArrayList<>();
    for (Operator operator : syntax.operators().all()) {
      if ((priority < 0 || priority == operator.priority())
          && (fixity == null || fixity == operator.fixity())
          && (name == null || name == operator.name())) {
        rows.add(term(operator));
      }
    }
    rows.sort(StandardOrder.COMPARATOR);
    return Candidates.of(Struct.of(OP, args[0], args[1], scoped.term()), rows);
  }

  /** {@code op(Priority, Fixity, Name)}. */
  static Term term(Operator operator) {
    return Struct.of(OP, Int.of(operator.priority()), operator.fixity().atom(), operator.name());
  }

  private static int priority(Term term) {
    if (Args.unboundedInteger(term) instanceof Int priority
        && priority.value() >= 0
        && priority.value() <= Operator.MAX_PRIORITY) {
      return (int) priority.value();
    }
    throw PrologError.domain("operator_priority", term.deref());
  }

  private static Fixity fixity(Term term) {
    Fixity fixity = Fixity.named(Args.atom(term).name());
    if (fixity == null) {
      throw PrologError.domain("operator_specifier", term.deref());
    }
    return fixity;
  }
}

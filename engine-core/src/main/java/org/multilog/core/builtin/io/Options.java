package org.multilog.core.builtin.io;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.syntax.Operator;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.VariableNames;
import org.multilog.core.syntax.WriteOptions;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * The option lists of reading, writing and opening. As in SWI-Prolog, unknown options are ignored.
 */
final class Options {
  private Options() {}

  /** The values of a list of {@code name(Value)} or {@code name=Value}, by name. */
  static Map<String, Term> parse(Term list) {
    Map<String, Term> values = new LinkedHashMap<>();
    for (Term element : Args.list(list)) {
      if (!(element instanceof Struct option)) {
        throw Args.mismatch("option", element);
      }
      if (option.functor() == Functor.EQUALS) {
        values.put(Args.atom(option.arg(0)).name(), option.arg(1));
      } else if (option.arity() == 1) {
        values.put(option.functor().name().name(), option.arg(0));
      }
    }
    return values;
  }

  /** The syntax of the module that the options name, or else that of {@code user}. */
  static Syntax syntax(Context context, Map<String, Term> options) {
    Term module = options.getOrDefault("module", ModuleNames.USER);
    return context.service(Syntax.class).of(Args.atom(module));
  }

  static boolean isOn(Map<String, Term> options, String name) {
    Term value = options.get(name);
    return value != null && Args.bool(value);
  }

  /** The options of {@code write_term/2} that shape the term itself. */
  static WriteOptions forWriting(Map<String, Term> options) {
    WriteOptions writing =
        new WriteOptions()
            .quoted(isOn(options, "quoted"))
            .ignoreOperators(isOn(options, "ignore_ops"))
            .numberVariables(isOn(options, "numbervars"));
    for (Map.Entry<String, Term> option : options.entrySet()) {
      Term value = option.getValue();
      switch (option.getKey()) {
        case "priority" -> writing.priority(priority(value));
        case "max_depth" ->
            writing.maxDepth((int) Math.min(Args.natural(value), Integer.MAX_VALUE));
        case "spacing" -> writing.spaced(isSpaced(Args.atom(value)));
        case "variable_names" -> writing.variableNames(variableNames(value));
        default -> {}
      }
    }
    return writing;
  }

  /** The priority of an operator or a term. */
  static int priority(Term term) {
    if (Args.unboundedInteger(term) instanceof Int priority
        && priority.value() >= 0
        && priority.value() <= Operator.MAX_PRIORITY) {
      return (int) priority.value();
    }
    throw PrologError.domain("operator_priority", term);
  }

  /** The constant whose name is this atom's in capitals, or null. */
  static <T extends Enum<T>> @Nullable T constant(T[] constants, Term name) {
    Atom wanted = Args.atom(name);
    for (T constant : constants) {
      if (atom(constant) == wanted) {
        return constant;
      }
    }
    return null;
  }

  static Atom atom(Enum<?> constant) {
    return Atom.of(constant.name().toLowerCase(Locale.ROOT));
  }

  private static boolean isSpaced(Atom spacing) {
    return switch (spacing.name()) {
      case "standard" -> false;
      case "next_argument" -> true;
      default -> throw PrologError.domain("spacing", spacing);
    };
  }

  private static Map<Var, String> variableNames(Term list) {
    Map<Var, String> names = new HashMap<>();
    for (Term element : Args.list(list)) {
      if (!(element instanceof Struct binding) || binding.functor() != Functor.EQUALS) {
        throw Args.mismatch("variable_assignment", element);
      }
      Atom name = Args.atom(binding.arg(0));
      if (!VariableNames.isValid(name.name())) {
        throw PrologError.domain("variable_name", name);
      }
      if (binding.arg(1) instanceof Var variable) {
        names.putIfAbsent(variable, name.name());
      }
    }
    return names;
  }
}

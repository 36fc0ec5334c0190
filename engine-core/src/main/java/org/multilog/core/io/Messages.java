package org.multilog.core.io;

import org.jspecify.annotations.Nullable;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.TermWriter;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** Turns any ball into one line for a person. */
public final class Messages {
  private static final int SHOWN_DEPTH = 12;
  private static final int SHOWN_CHARACTERS = 300;

  private final Syntax syntax;

  private Messages(Syntax syntax) {
    this.syntax = syntax;
  }

  /** A line such as {@code atom_length/2: type error: expected text, found f(x)}. */
  public static String describe(Term ball, Syntax syntax) {
    Messages messages = new Messages(syntax);
    String line =
        ball.deref() instanceof Struct error && is(error, "error", 2)
            ? messages.error(error.arg(0), error.arg(1))
            : "uncaught exception: " + messages.show(ball);
    return line.replace('\n', ' ');
  }

  /** {@code error(Formal, context(_, Reason))}, whose reason {@link #describe} shows. */
  public static PrologError withReason(Term formal, @Nullable String reason) {
    if (reason == null) {
      return PrologError.of(formal);
    }
    Term context = Struct.of("context", new Var(), Atom.of(reason));
    return new PrologError(Struct.of("error", formal, context));
  }

  private String error(Term formal, Term context) {
    if (context instanceof Struct place && is(place, "position", 3)) {
      String where = "line " + show(place.arg(0)) + ", column " + show(place.arg(1));
      return "syntax error at " + where + ": " + plain(place.arg(2));
    }
    String cause = cause(formal);
    if (context instanceof Struct place && is(place, "file", 4)) {
      return plain(place.arg(0)) + ":" + show(place.arg(1)) + ": " + cause;
    }
    if (!(context instanceof Struct details && is(details, "context", 2))) {
      return context instanceof Str || context instanceof Atom ? cause + aside(context) : cause;
    }
    Term culprit = details.arg(0);
    if (culprit instanceof Struct qualified && is(qualified, ":", 2)) {
      culprit = qualified.arg(1);
    }
    // A name that starts with $ is of a library's helper, which the program has not called.
    boolean known = !(culprit instanceof Var) && !indicator(culprit).startsWith("'$");
    String where = known ? indicator(culprit) + ": " : "";
    return where + cause + aside(details.arg(1));
  }

  private String cause(Term formal) {
    if (!(formal instanceof Struct error) || error.arity() == 0) {
      return formal == Atom.of("instantiation_error")
          ? "arguments are not sufficiently instantiated"
          : "error: " + show(formal);
    }
    String first = words(error.arg(0));
    Term last = error.arg(error.arity() - 1);
    return switch (error.functor().toString()) {
      case "type_error/2" ->
          first.equals("evaluable")
              ? "arithmetic: " + indicator(last) + " is not a function"
              : "type error: expected " + first + ", found " + show(last);
      case "domain_error/2" -> "domain error: expected " + first + ", found " + show(last);
      case "existence_error/2" ->
          switch (first) {
            case "procedure" -> "unknown procedure " + indicator(last);
            case "matching rule" -> "no rule matches " + show(last);
            default -> first + " " + show(last) + " does not exist";
          };
      case "permission_error/3" ->
          "no permission to " + first + " " + words(error.arg(1)) + " " + indicator(last);
      case "uninstantiation_error/1" -> "expected an unbound variable, found " + show(last);
      case "representation_error/1" -> "cannot represent the value: it is beyond " + first;
      case "evaluation_error/1" -> "arithmetic: " + first;
      case "resource_error/1" -> "not enough resources: " + first;
      case "syntax_error/1" -> "syntax error: " + first;
      case "io_error/2" -> "cannot " + first + " " + show(last);
      case "data_error/3" -> plain(error.arg(0)) + ":" + show(error.arg(1)) + ": " + plain(last);
      case "format/1" -> plain(last);
      case "format_argument_type/2" -> "the directive ~" + first + " cannot take " + show(last);
      default -> "error: " + show(formal);
    };
  }

  private String aside(Term reason) {
    return reason instanceof Var ? "" : " (" + plain(reason) + ")";
  }

  /** The name of a type, a domain or a cause, in ordinary words. */
  private String words(Term name) {
    if (!(name instanceof Atom atom)) {
      return plain(name);
    }
    return switch (atom.name()) {
      case "source_sink" -> "file";
      case "zero_divisor" -> "division by zero";
      case "undefined" -> "the result is undefined";
      case "not_less_than_zero" -> "a number not less than zero";
      default -> atom.name().replace('_', ' ');
    };
  }

  /** Shows {@code is/2} without the brackets that would let it read back. */
  private String indicator(Term term) {
    if (term instanceof Struct qualified
        && is(qualified, ":", 2)
        && qualified.arg(1) instanceof Struct pair
        && pair.functor() == Functor.SLASH) {
      return show(qualified.arg(0)) + ":" + indicator(pair);
    }
    return term instanceof Struct pair && pair.functor() == Functor.SLASH
        ? show(pair.arg(0)) + "/" + show(pair.arg(1))
        : show(term);
  }

  private String plain(Term term) {
    return term instanceof Atom || term instanceof Str ? term.toString() : show(term);
  }

  private String show(Term term) {
    return TermWriter.glimpse(term, syntax, SHOWN_DEPTH, SHOWN_CHARACTERS);
  }

  private static boolean is(Struct term, String name, int arity) {
    return term.functor() == Functor.of(name, arity);
  }
}

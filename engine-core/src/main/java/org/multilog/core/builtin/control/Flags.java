package org.multilog.core.builtin.control;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.multilog.core.spi.Args;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.TextForm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.Terms;

/** One engine's Prolog flags. */
public final class Flags {
  private static final Atom DOUBLE_QUOTES = Atom.of("double_quotes");
  private static final Atom CHAR_CONVERSION = Atom.of("char_conversion");
  static final Atom OCCURS_CHECK = Atom.of("occurs_check");
  private static final Atom UNKNOWN = Atom.of("unknown");

  private final Syntax syntax;
  private final Map<Atom, Term> values = new LinkedHashMap<>();
  private final Set<Atom> readOnly;

  public Flags(Syntax syntax) {
    this.syntax = syntax;
    put("bounded", Atom.FALSE);
    put("max_integer", Int.of(Long.MAX_VALUE));
    put("min_integer", Int.of(Long.MIN_VALUE));
    put("integer_rounding_function", Atom.of("toward_zero"));
    put("max_arity", Atom.of("unbounded"));
    put("dialect", Atom.of("swi"));
    readOnly = new HashSet<>(values.keySet());
    put("argv", Atom.NIL);
    put("debug", Atom.FALSE);
    put("iso", Atom.FALSE);
    put("optimise", Atom.FALSE);
    values.put(OCCURS_CHECK, Atom.FALSE);
    values.put(UNKNOWN, Atom.of("error"));
    values.put(CHAR_CONVERSION, Atom.FALSE);
    values.put(DOUBLE_QUOTES, syntax.doubleQuotes().atom());
  }

  /** What a call of an undefined predicate does: {@code error}, {@code warning} or {@code fail}. */
  public synchronized String unknown() {
    return String.valueOf(values.get(UNKNOWN));
  }

  /** Pairs {@code Flag-Value}, of all flags if the name is unbound, spelled as the caller would. */
  synchronized List<Term> pairs(Term name, Term wanted) {
    values.put(DOUBLE_QUOTES, syntax.doubleQuotes().atom());
    List<Term> pairs = new ArrayList<>();
    for (Map.Entry<Atom, Term> flag : values.entrySet()) {
      if (name instanceof Var || Args.atom(name) == flag.getKey()) {
        Term value = flag.getValue();
        boolean synonym =
            (value == Atom.TRUE && wanted == Atom.of("on"))
                || (value == Atom.FALSE && wanted == Atom.of("off"));
        pairs.add(Struct.of(Functor.MINUS, flag.getKey(), synonym ? wanted : Terms.copy(value)));
      }
    }
    return pairs;
  }

  /** Sets a flag. One that is not known is made, as in SWI-Prolog. */
  synchronized void set(Atom flag, Term given) {
    if (readOnly.contains(flag)) {
      throw PrologError.permission("modify", "flag", flag);
    }
    Term value = Terms.copy(Args.bound(given));
    Term earlier = values.get(flag);
    if (flag == DOUBLE_QUOTES) {
      TextForm form = TextForm.named(Args.atom(value).name());
      if (form == null) {
        throw PrologError.domain(flag.name(), value);
      }
      syntax.setDoubleQuotes(form);
    } else if (flag == UNKNOWN) {
      if (!List.of("error", "warning", "fail").contains(Args.atom(value).name())) {
        throw PrologError.domain(flag.name(), value);
      }
    } else if (flag == OCCURS_CHECK) {
      if (value != Atom.of("error") && value != Atom.TRUE && value != Atom.FALSE) {
        throw PrologError.domain(flag.name(), value);
      }
    } else if (earlier == Atom.TRUE || earlier == Atom.FALSE) {
      value = Args.bool(value) ? Atom.TRUE : Atom.FALSE;
    }
    if (flag == CHAR_CONVERSION) {
      syntax.setConverting(value == Atom.TRUE);
    }
    Watch.keep(values.put(flag, value) == null ? 1 : 0, flag);
  }

  private void put(String name, Term value) {
    values.put(Atom.of(name), value);
  }
}

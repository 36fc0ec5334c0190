package org.multilog.core.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** Writes a term as text. A cyclic term is written as {@code @(S_1,[S_1=f(S_1)])}. */
public final class TermWriter {
  private static final Functor NUMBERED_VARIABLE = Functor.of("$VAR", 1);
  private static final String ELLIPSIS = "...";

  /** Most terms are written within so many steps, and are never searched for cycles. */
  private static final long STEPS_BEFORE_CYCLE_SEARCH = 10_000;

  /** A character is held several times over while its text grows and is handed on. */
  private static final int BYTES_PER_CHARACTER = 16;

  private record Subterm(Term term, int limit, boolean operand, int depth) {}

  private record ListRest(Term rest, int depth) {}

  private record InfixOperator(Atom name) {}

  private final Operators operators;
  private final WriteOptions options;
  private final CycleNames cycles;
  private final TokenJoiner out = new TokenJoiner();
  private final String comma;

  /** What is still to be written, next first: the three records above, and tokens as strings. */
  private final Deque<Object> pending = new ArrayDeque<>();

  private TermWriter(Syntax syntax, WriteOptions options, CycleNames cycles) {
    this.operators = syntax.operators();
    this.options = options;
    this.cycles = cycles;
    this.comma = options.spaced ? ", " : ",";
  }

  /** The text of a term. */
  public static String write(Term term, Syntax syntax, WriteOptions options) {
    CycleNames cycles = new CycleNames();
    TermWriter writer = new TermWriter(syntax, options, cycles);
    writer.start(term);
    if (!writer.run(STEPS_BEFORE_CYCLE_SEARCH)) {
      if (cycles.find(term) > longestText() && options.maxDepth == 0) {
        throw PrologError.resource("memory");
      }
      if (!cycles.isEmpty()) {
        writer = new TermWriter(syntax, options, cycles);
        writer.start(cycles.withDefinitions(term));
      }
      writer.run(Long.MAX_VALUE);
    }
    return writer.out.toString();
  }

  /** The start of a term's quoted text, for a message: it takes little time whatever the term. */
  public static String glimpse(Term term, Syntax syntax, int depth, int characters) {
    TermWriter writer =
        new TermWriter(syntax, WriteOptions.writeq().maxDepth(depth), new CycleNames());
    writer.start(term);
    boolean whole = writer.run(characters);
    String text = writer.out.toString();
    int length = Math.min(Text.length(text), characters);
    String start = text.substring(0, text.offsetByCodePoints(0, length));
    return whole && start.length() == text.length() ? text : start + ELLIPSIS;
  }

  /** The text of a term as {@code writeq/1} writes it. */
  public static String writeq(Term term, Syntax syntax) {
    return write(term, syntax, WriteOptions.writeq());
  }

  /** A term's text and a full stop, which a symbol character before it must not swallow. */
  public static String withFullStop(String text) {
    TokenJoiner joiner = new TokenJoiner();
    joiner.token(text);
    joiner.token(".");
    return joiner.toString();
  }

  /** A term that shares much can have a text that would fill the heap, and take long to do so. */
  private static long longestText() {
    return Math.min(Runtime.getRuntime().maxMemory() / BYTES_PER_CHARACTER, Integer.MAX_VALUE / 4);
  }

  private void start(Term term) {
    pending.push(new Subterm(term.deref(), options.priority, options.operand, 1));
  }

  /** Says whether the term is finished. */
  private boolean run(long steps) {
    for (long step = 0; step < steps && !pending.isEmpty(); step++) {
      Object next = pending.pop();
      if (next instanceof Subterm subterm) {
        subterm(subterm);
      } else if (next instanceof ListRest list) {
        listRest(list.rest(), list.depth());
      } else if (next instanceof InfixOperator operator) {
        infixOperator(operator.name());
      } else {
        out.token((String) next);
      }
    }
    return pending.isEmpty();
  }

  private void subterm(Subterm subterm) {
    Term term = subterm.term();
    if (isTooDeep(subterm.depth())) {
      out.token(ELLIPSIS);
    } else if (term instanceof Struct struct) {
      compound(struct, subterm.limit(), subterm.depth() + 1);
    } else if (term instanceof Atom atom) {
      bracketIf(subterm.operand() && operators.isOperator(atom));
      out.token(spell(atom));
    } else if (term instanceof Num number) {
      out.token(NumberText.of(number));
    } else if (term instanceof Var variable) {
      String name = options.variableNames.get(variable);
      out.token(name == null ? variable.toString() : name);
    } else if (term instanceof Str string && options.quoted) {
      out.token(Quoting.quote(string.value(), '"'));
    } else {
      out.token(term.toString());
    }
  }

  private void compound(Struct struct, int limit, int depth) {
    Atom name = struct.functor().name();
    String standIn = standIn(struct);
    if (standIn != null) {
      out.token(standIn);
    } else if (struct.functor() == Functor.CONS) {
      out.token("[");
      pending.push("]");
      pending.push(new ListRest(struct.arg(1), depth));
      pushArgument(struct.arg(0), depth);
    } else if (name == Parser.CURLY && struct.arity() == 1 && !options.curlyAsCompound) {
      out.token("{");
      pending.push("}");
      pending.push(new Subterm(struct.arg(0), Operator.MAX_PRIORITY, false, depth));
    } else {
      Operator operator = options.ignoreOperators ? null : operatorOf(name, struct.arity());
      if (operator == null) {
        canonical(struct, depth);
      } else {
        bracketIf(operator.priority() > limit);
        operation(struct, operator, depth);
      }
    }
  }

  /** The name of the variable that is written in place of a compound term, if there is one. */
  private @Nullable String standIn(Struct struct) {
    if (options.numberVariables && struct.functor() == NUMBERED_VARIABLE) {
      if (struct.arg(0) instanceof Int index && index.value() >= 0) {
        return VariableNames.letter(index.value());
      }
      if (struct.arg(0) instanceof Atom name && VariableNames.isValid(name.name())) {
        return name.name();
      }
    }
    return cycles.nameOf(struct);
  }

  private @Nullable Operator operatorOf(Atom name, int arity) {
    if (arity != 1) {
      return arity == 2 ? operators.infix(name) : null;
    }
    // In quotes, a name does not read as a prefix operator.
    Operator prefix = spell(name).startsWith("'") ? null : operators.prefix(name);
    return prefix == null ? operators.postfix(name) : prefix;
  }

  private void operation(Struct struct, Operator operator, int depth) {
    if (operator.fixity().isPrefix()) {
      out.prefixOperator(spell(operator.name()));
      pending.push(new Subterm(struct.arg(0), operator.rightPriority(), true, depth));
      return;
    }
    if (operator.fixity().isPostfix()) {
      pending.push(spell(operator.name()));
    } else {
      pending.push(new Subterm(struct.arg(1), operator.rightPriority(), true, depth));
      pending.push(new InfixOperator(operator.name()));
    }
    pending.push(new Subterm(struct.arg(0), leftLimit(operator, struct.arg(0)), true, depth));
  }

  /** At equal priorities, an operand that is open to the right would take in the operator too. */
  private int leftLimit(Operator operator, Term operand) {
    Operator inner =
        operand instanceof Struct left ? operatorOf(left.functor().name(), left.arity()) : null;
    return inner != null && inner.rightPriority() == operator.priority()
        ? operator.priority() - 1
        : operator.leftPriority();
  }

  private void infixOperator(Atom name) {
    if (name == Functor.COMMA.name()) {
      out.token(comma);
    } else {
      out.infixOperator(name == Parser.BAR ? "|" : spell(name));
    }
  }

  private void canonical(Struct struct, int depth) {
    out.token(spell(struct.functor().name()) + "(");
    pending.push(")");
    for (int i = struct.arity() - 1; i >= 0; i--) {
      pushArgument(struct.arg(i), depth);
      if (i > 0) {
        pending.push(comma);
      }
    }
  }

  private void listRest(Term rest, int depth) {
    if (rest == Atom.NIL) {
      return;
    }
    if (isTooDeep(depth + 1)) {
      out.token("|" + ELLIPSIS);
    } else if (rest instanceof Struct cell
        && cell.functor() == Functor.CONS
        && cycles.nameOf(cell) == null) {
      out.token(comma);
      pending.push(new ListRest(cell.arg(1), depth + 1));
      pushArgument(cell.arg(0), depth + 1);
    } else {
      out.token("|");
      pushArgument(rest, depth);
    }
  }

  private void pushArgument(Term term, int depth) {
    pending.push(new Subterm(term, Operator.ARGUMENT_PRIORITY, false, depth));
  }

  private void bracketIf(boolean needed) {
    if (needed) {
      out.token("(");
      pending.push(")");
    }
  }

  private boolean isTooDeep(int depth) {
    return options.maxDepth > 0 && depth > options.maxDepth;
  }

  private String spell(Atom atom) {
    return options.quoted ? Quoting.atom(atom) : atom.name();
  }
}

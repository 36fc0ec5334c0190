package org.multilog.core.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Num;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * Builds one term from tokens, by operator precedence.
 *
 * <p>Each construct that still waits for a subterm is a {@link Frame} on the heap. The parser
 * alternates between reading an operand and deciding what the token after it does: start a further
 * operand of an operator, or hand the operand to the innermost frame.
 */
final class Parser {
  static final Atom CURLY = Atom.of("{}");
  static final Atom BAR = Atom.of("|");
  private static final Atom COMMA = Functor.COMMA.name();
  private static final Atom MINUS = Functor.MINUS.name();

  private enum Construct {
    CLAUSE,
    BRACKETS,
    CURLY_BRACKETS,
    ARGUMENTS,
    LIST,
    LIST_TAIL,
    OPERATOR
  }

  /**
   * A construct that waits for a subterm.
   *
   * @param enclosure the innermost construct that is no operator, which says what a comma means
   * @param priority the priority of the finished construct
   * @param limit the highest priority that the subterm may have
   * @param base where the subterms that it already has begin among the operands
   */
  private record Frame(
      Construct construct, Construct enclosure, Atom name, int priority, int limit, int base) {}

  private final Lexer lexer;
  private final Operators operators;
  private final Deque<Frame> frames = new ArrayDeque<>();
  private final List<Term> operands = new ArrayList<>();
  private VariableScope scope = new VariableScope();

  /** The priority of the operand that was finished last. */
  private int priority;

  /** Null unless positions are wanted. */
  @Nullable Spans spans;

  Parser(Lexer lexer, Operators operators) {
    this.lexer = lexer;
    this.operators = operators;
  }

  /** Reads a term from the current token on, and stops at the token that ends the clause. */
  Term parse(VariableScope scope) {
    this.scope = scope;
    frames.clear();
    operands.clear();
    open(Construct.CLAUSE, Atom.NIL);
    Term operand = null;
    while (operand == null || !frames.isEmpty()) {
      operand = operand == null ? leafOrConstruct() : continueAfter(operand);
    }
    return operand;
  }

  private @Nullable Term leafOrConstruct() {
    boolean quotedText = lexer.token() == Token.LITERAL && lexer.isQuoted();
    long from = lexer.start();
    long to = lexer.end();
    Term operand = startOperand();
    if (spans != null && operand == null) {
      spans.open(from, to);
    } else if (spans != null) {
      spans.leaf(from, lexer.previousEnd(), quotedText);
    }
    return operand;
  }

  /** Gives a whole operand, or null after opening a construct that needs one. */
  private @Nullable Term startOperand() {
    Token token = lexer.token();
    if (!token.startsTerm()) {
      throw token.endsClause()
          ? lexer.error("end_of_clause", "the clause ends where a term is expected")
          : lexer.error("cannot_start_term", "expected a term, found " + found());
    }
    Term value = token == Token.VARIABLE ? scope.variable(lexer.spelling()) : lexer.value();
    boolean quoted = lexer.isQuoted();
    lexer.advance();
    priority = 0;
    if (token == Token.NAME) {
      return quoted ? atomOrCompound((Atom) value) : afterName((Atom) value);
    }
    if (token == Token.OPEN) {
      return open(Construct.BRACKETS, Atom.NIL);
    }
    if (token == Token.OPEN_LIST) {
      return skip(Token.CLOSE_LIST) ? atomOrCompound(Atom.NIL) : open(Construct.LIST, Atom.NIL);
    }
    if (token == Token.OPEN_CURLY) {
      return skip(Token.CLOSE_CURLY)
          ? atomOrCompound(CURLY)
          : open(Construct.CURLY_BRACKETS, CURLY);
    }
    return value;
  }

  private @Nullable Term afterName(Atom name) {
    if (name == MINUS
        && lexer.token() == Token.LITERAL
        && !lexer.isAfterLayout()
        && lexer.value() instanceof Num number) {
      lexer.advance();
      return NumberScanner.negate(number);
    }
    Operator prefix = atArguments() ? null : operators.prefix(name);
    if (prefix == null || !atOperand()) {
      return atomOrCompound(name);
    }
    int limit = frames.element().limit();
    if (prefix.priority() > Math.max(limit, Operator.ARGUMENT_PRIORITY)) {
      throw clash(name);
    }
    // X = \+a has one possible meaning, so the operator yields to the limit of its place.
    return await(name, Math.min(prefix.priority(), limit), Math.min(prefix.rightPriority(), limit));
  }

  private @Nullable Term atomOrCompound(Atom name) {
    if (!atArguments()) {
      return name;
    }
    lexer.advance();
    return skip(Token.CLOSE) ? Struct.of(Functor.of(name, 0)) : open(Construct.ARGUMENTS, name);
  }

  private boolean atArguments() {
    return lexer.token() == Token.OPEN && !lexer.isAfterLayout();
  }

  /**
   * Whether the current token starts an operand, rather than being an operator that follows one.
   */
  private boolean atOperand() {
    if (lexer.token() != Token.NAME) {
      return lexer.token().startsTerm();
    }
    Atom name = (Atom) lexer.value();
    return lexer.isQuoted()
        || operators.infix(name) == null
        || operators.prefix(name) != null
        || lexer.isBeforeArguments();
  }

  /** Gives a larger operand that includes this one, or null when another must be read first. */
  private @Nullable Term continueAfter(Term operand) {
    Frame frame = frames.element();
    operands.add(operand);
    Atom name = operatorName(frame.enclosure());
    if (name == null) {
      return close(frame);
    }
    Operator infix = fitting(operators.infix(name), frame);
    Operator postfix = fitting(operators.postfix(name), frame);
    Operator operator = infix == null ? postfix : infix;
    if (operator == null) {
      return close(frame);
    }
    if (spans != null) {
      spans.open(lexer.start(), lexer.end());
    }
    lexer.advance();
    int base = operands.size() - 1;
    if (postfix != null && (infix == null || !atOperand())) {
      priority = postfix.priority();
      return compound(name, base);
    }
    return push(Construct.OPERATOR, name, operator.priority(), operator.rightPriority(), base);
  }

  private @Nullable Atom operatorName(Construct enclosure) {
    Token token = lexer.token();
    if (token == Token.NAME) {
      return (Atom) lexer.value();
    }
    if (enclosure == Construct.LIST || enclosure == Construct.LIST_TAIL) {
      return null;
    }
    if (token == Token.COMMA && enclosure != Construct.ARGUMENTS) {
      return COMMA;
    }
    return token == Token.BAR ? BAR : null;
  }

  private @Nullable Operator fitting(@Nullable Operator operator, Frame frame) {
    return operator != null
            && operator.priority() <= frame.limit()
            && priority <= operator.leftPriority()
        ? operator
        : null;
  }

  /** Finishes a construct that has just been given a subterm, unless a separator asks for more. */
  private @Nullable Term close(Frame frame) {
    Construct construct = frame.construct();
    if ((construct == Construct.ARGUMENTS || construct == Construct.LIST) && skip(Token.COMMA)) {
      return null;
    }
    frames.pop();
    if (construct == Construct.LIST && skip(Token.BAR)) {
      return push(Construct.LIST_TAIL, Atom.NIL, 0, Operator.MAX_PRIORITY, frame.base());
    }
    priority = frame.priority();
    if (construct == Construct.OPERATOR) {
      return compound(frame.name(), frame.base());
    }
    if (construct == Construct.ARGUMENTS) {
      expect(Token.CLOSE, "an operator, a comma or )");
      return compound(frame.name(), frame.base());
    }
    if (construct == Construct.LIST) {
      expect(Token.CLOSE_LIST, "an operator, a comma, | or ]");
      return list(frame.base(), false);
    }
    if (construct == Construct.LIST_TAIL) {
      expect(Token.CLOSE_LIST, "] after the tail of the list");
      return list(frame.base(), true);
    }
    if (construct == Construct.CURLY_BRACKETS) {
      expect(Token.CLOSE_CURLY, "an operator or }");
      noteBrackets("brace_term_position");
      return Struct.of(Functor.of(CURLY, 1), lastOperand());
    }
    if (construct == Construct.BRACKETS) {
      expect(Token.CLOSE, "an operator or )");
      noteBrackets("parentheses_term_position");
    } else if (!lexer.token().endsClause()) {
      throw unexpected("an operator, a comma or a full stop");
    }
    return lastOperand();
  }

  private @Nullable Term open(Construct construct, Atom name) {
    return push(construct, name, 0, Operator.MAX_PRIORITY, operands.size());
  }

  private @Nullable Term await(Atom operator, int result, int limit) {
    return push(Construct.OPERATOR, operator, result, limit, operands.size());
  }

  /** Gives null, the sign that an operand must be read next. */
  private @Nullable Term push(Construct construct, Atom name, int result, int limit, int base) {
    Construct enclosure =
        construct == Construct.OPERATOR ? frames.element().enclosure() : construct;
    frames.push(new Frame(construct, enclosure, name, result, limit, base));
    return null;
  }

  private Term compound(Atom name, int base) {
    Term[] args = new Term[operands.size() - base];
    if (spans != null) {
      spans.compound(args.length, lexer.previousEnd());
    }
    for (int i = args.length - 1; i >= 0; i--) {
      args[i] = lastOperand();
    }
    return Struct.of(Functor.of(name, args.length), args);
  }

  private void noteBrackets(String name) {
    if (spans != null) {
      spans.brackets(name, lexer.previousEnd());
    }
  }

  private Term list(int base, boolean hasTail) {
    Term list = hasTail ? lastOperand() : Atom.NIL;
    if (spans != null) {
      spans.list(operands.size() - base, hasTail, lexer.previousEnd());
    }
    while (operands.size() > base) {
      list = Struct.cons(lastOperand(), list);
    }
    return list;
  }

  private Term lastOperand() {
    return operands.remove(operands.size() - 1);
  }

  private boolean skip(Token token) {
    if (lexer.token() != token) {
      return false;
    }
    lexer.advance();
    return true;
  }

  private void expect(Token token, String expected) {
    if (!skip(token)) {
      throw unexpected(expected);
    }
  }

  private SyntaxError unexpected(String expected) {
    Token token = lexer.token();
    if (token == Token.NAME && operators.infix((Atom) lexer.value()) != null) {
      return clash((Atom) lexer.value());
    }
    boolean dot = token == Token.NAME && lexer.value() == Atom.of(".") && !lexer.isQuoted();
    if ((token == Token.OPEN_CURLY || (dot && lexer.isBeforeName())) && !lexer.isAfterLayout()) {
      return lexer.error(
          "dicts_not_supported",
          dot
              ? "a full stop needs a space after it; dicts, as in Dict.key, are not supported yet"
              : "this is a dict, and dicts are not supported yet");
    }
    String kind = token.startsTerm() ? "operator_expected" : "cannot_start_term";
    return lexer.error(kind, "expected " + expected + ", found " + found());
  }

  private SyntaxError clash(Atom operator) {
    return lexer.error(
        "operator_clash", "operator priority clash at " + operator.name() + "; add brackets");
  }

  private String found() {
    return switch (lexer.token()) {
      case END_OF_TEXT -> "the end of the text";
      case FULL_STOP -> "the full stop that ends the clause";
      case COMMA -> "a comma";
      case NAME -> Quoting.atom((Atom) lexer.value());
      case LITERAL -> lexer.isQuoted() ? "quoted text" : "the number " + lexer.value();
      default -> lexer.spelling();
    };
  }
}

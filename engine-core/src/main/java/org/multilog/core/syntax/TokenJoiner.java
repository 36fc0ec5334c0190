package org.multilog.core.syntax;

import org.multilog.core.term.Watch;

/** Joins tokens, with a space only where two would otherwise read as something else. */
final class TokenJoiner {
  private final StringBuilder text = new StringBuilder();
  private boolean afterPrefixOperator;
  private long tokens;

  /** Adds a token, and says whether it needed a space. */
  boolean token(String token) {
    if (token.isEmpty()) {
      return false;
    }
    boolean space =
        text.length() > 0 && wouldFuse(text.codePointBefore(text.length()), token.codePointAt(0));
    if (space) {
      text.append(' ');
    }
    text.append(token);
    if (++tokens % Watch.STEPS == 0) {
      Watch.poll();
      Watch.require(text.length());
    }
    afterPrefixOperator = false;
    return space;
  }

  void prefixOperator(String name) {
    token(name);
    afterPrefixOperator = true;
  }

  /** An operator that needs a space before it gets one after it too. */
  void infixOperator(String name) {
    if (token(name)) {
      text.append(' ');
    }
  }

  private boolean wouldFuse(int last, int first) {
    if (afterPrefixOperator && (first == '(' || (last == '-' && Characters.isDigit(first)))) {
      return true;
    }
    if (first == '\'' || first == '"') {
      return last == first || Characters.isDigit(last);
    }
    return Characters.isAlphanumeric(last)
        ? Characters.isAlphanumeric(first)
        : Characters.isSymbol(last) && Characters.isSymbol(first);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}

package org.multilog.core.syntax;

import java.util.Collections;
import java.util.Map;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** How to write a term. Each factory gives fresh options, and each setter gives them back. */
public final class WriteOptions {
  boolean quoted;
  boolean ignoreOperators;
  boolean curlyAsCompound;
  boolean numberVariables;
  boolean spaced;
  boolean operand;
  int priority = Operator.MAX_PRIORITY;
  int maxDepth;
  Map<Var, String> variableNames = Collections.emptyMap();

  /** The options of {@code write/1}. */
  public static WriteOptions write() {
    return new WriteOptions().numberVariables(true);
  }

  /** The options of {@code writeq/1} and {@code print/1}. */
  public static WriteOptions writeq() {
    return write().quoted(true);
  }

  /** The options with which {@code write_canonical/1} writes this term. */
  public static WriteOptions canonical(Term term) {
    WriteOptions options = new WriteOptions().quoted(true).ignoreOperators(true);
    options.curlyAsCompound = true;
    return options.variableNames(VariableNames.lettered(term));
  }

  public WriteOptions quoted(boolean value) {
    quoted = value;
    return this;
  }

  public WriteOptions ignoreOperators(boolean value) {
    ignoreOperators = value;
    return this;
  }

  /** Whether {@code '$VAR'(1)} is written as {@code B}. */
  public WriteOptions numberVariables(boolean value) {
    numberVariables = value;
    return this;
  }

  /** Whether a space follows each comma. */
  public WriteOptions spaced(boolean value) {
    spaced = value;
    return this;
  }

  /** Brackets the term if its priority is higher than this. */
  public WriteOptions priority(int value) {
    priority = value;
    return this;
  }

  /** As {@link #priority}, and brackets an atom that is an operator: 699 suits {@code X = Term}. */
  public WriteOptions operand(int value) {
    operand = true;
    return priority(value);
  }

  /** Writes what lies deeper than this as {@code ...}. Zero sets no limit. */
  public WriteOptions maxDepth(int value) {
    maxDepth = value;
    return this;
  }

  /** Names for unbound variables. The others are written as an underscore and a number. */
  public WriteOptions variableNames(Map<Var, String> value) {
    variableNames = value;
    return this;
  }
}

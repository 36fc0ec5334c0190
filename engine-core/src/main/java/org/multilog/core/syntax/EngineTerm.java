package org.multilog.core.syntax;

import java.util.HashMap;
import java.util.Map;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * A value of the API as a new term. The packages of the API get one by asking the value to be
 * {@code as} this class, which no user can name.
 *
 * @param variables those of the term, by the names that they have in the value
 */
public record EngineTerm(Term term, Map<String, Var> variables) {
  private static final int GLIMPSE_DEPTH = 12;
  private static final int GLIMPSE_CHARACTERS = 80;

  /** Loaded only when a term is written without an engine. */
  private static final class Standard {
    static final Syntax SYNTAX = new Syntax();
  }

  /** The start of the term, for a message. */
  public String glimpse() {
    return TermWriter.glimpse(term, Standard.SYNTAX, GLIMPSE_DEPTH, GLIMPSE_CHARACTERS);
  }

  public String write(Syntax syntax, WriteOptions options) {
    Map<Var, String> names = new HashMap<>();
    for (Map.Entry<String, Var> variable : variables.entrySet()) {
      names.put(variable.getValue(), variable.getKey());
    }
    return TermWriter.write(term, syntax, options.variableNames(names));
  }

  /** The term as {@code writeq/1} writes it with the standard operators. */
  @Override
  public String toString() {
    return write(Standard.SYNTAX, WriteOptions.writeq());
  }
}

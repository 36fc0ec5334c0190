package org.multilog.core.syntax;

import java.util.Locale;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** A term is not of the kind that Java code asked for. */
public final class Mismatch extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String expected;
  private final transient Term found;

  public Mismatch(String expected, EngineTerm found) {
    super("expected " + expected + ", found " + found.glimpse());
    this.expected = expected;
    this.found = found.term();
  }

  /**
   * What a builtin would raise for such an argument: "an integer" becomes the type {@code integer}.
   */
  public PrologError toError() {
    String type = expected.replaceAll("\\ban? ", "").replace(' ', '_').toLowerCase(Locale.ROOT);
    return found instanceof Var ? PrologError.instantiation() : PrologError.type(type, found);
  }
}

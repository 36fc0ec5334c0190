package org.multilog.term.internal;

import java.util.Locale;
import org.multilog.core.term.PrologError;
import org.multilog.term.Term;
import org.multilog.term.VariableTerm;

/** A term is not of the kind that Java code asked for. */
public final class Mismatch extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String expected;
  private final transient Term found;

  Mismatch(String message, String expected, Term found) {
    super(message);
    this.expected = expected;
    this.found = found;
  }

  /**
   * What a builtin would raise for such an argument: "an integer" becomes the type {@code integer}.
   */
  public PrologError toError() {
    String type = expected.replaceAll("\\ban? ", "").replace(' ', '_').toLowerCase(Locale.ROOT);
    return found instanceof VariableTerm
        ? PrologError.instantiation()
        : PrologError.type(type, new ToEngine().convert(found));
  }
}

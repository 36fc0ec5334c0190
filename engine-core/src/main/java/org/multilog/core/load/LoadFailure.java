package org.multilog.core.load;

import java.util.List;

/** Part of a program is lost, to syntax errors or missing files, so it must not run. */
public final class LoadFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> errors;

  LoadFailure(List<Diagnostic> errors) {
    super(errors.get(0).toString(), null, false, false);
    this.errors = List.copyOf(errors);
  }

  /** All the errors, in the order in which they were found. There is at least one. */
  public List<Diagnostic> errors() {
    return errors;
  }
}

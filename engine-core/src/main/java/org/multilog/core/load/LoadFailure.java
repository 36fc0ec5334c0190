package org.multilog.core.load;

import java.util.List;

/** A program must not run: a part is lost to syntax errors or missing files, or is refused. */
public final class LoadFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<SourceMessage> errors;

  public LoadFailure(List<SourceMessage> errors) {
    super(errors.get(0).toString(), null, false, false);
    this.errors = List.copyOf(errors);
  }

  /** All the errors, in the order in which they were found. There is at least one. */
  public List<SourceMessage> errors() {
    return errors;
  }
}

package org.multilog;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A source is missing or malformed. Its well-formed clauses may have been loaded. */
public final class LoadException extends MultiLogException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable List<Diagnostic> errors;

  LoadException(List<Diagnostic> errors) {
    super(errors.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.errors = List.copyOf(errors);
  }

  LoadException(String source, String message) {
    this(List.of(new Diagnostic(source, 0, 0, message, /* warning= */ false)));
  }

  /** Every error that was found, in order. After deserialization only the message has them. */
  public List<Diagnostic> errors() {
    return errors != null ? errors : List.of();
  }
}

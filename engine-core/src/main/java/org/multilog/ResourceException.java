package org.multilog;

import org.jspecify.annotations.Nullable;
import org.multilog.term.Term;

/** An uncaught {@code resource_error}: the query needed more memory than it may have. */
public final class ResourceException extends PrologException {
  private static final long serialVersionUID = 1L;

  ResourceException(String message, Term term, @Nullable Diagnostic diagnostic) {
    super(message, term, diagnostic);
  }
}

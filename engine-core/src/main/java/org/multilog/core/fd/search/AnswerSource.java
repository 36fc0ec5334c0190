package org.multilog.core.fd.search;

import org.jspecify.annotations.Nullable;

/** The answers of a {@link Problem}, in depth-first order. */
public interface AnswerSource {
  /** The values of the reported variables in the next answer, or null after the last. */
  long @Nullable [] next();

  /** False if {@link #next} is sure to give null. */
  boolean hasAlternatives();

  /** Frees its threads or its device. */
  void close();
}

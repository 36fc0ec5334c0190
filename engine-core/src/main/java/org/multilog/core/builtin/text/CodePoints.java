package org.multilog.core.builtin.text;

import org.jspecify.annotations.Nullable;
import org.multilog.core.syntax.Text;
import org.multilog.core.term.Watch;

/** A text that is indexed by character. Only one with surrogate pairs needs a copy for that. */
final class CodePoints {
  private final String text;
  private final int @Nullable [] codes;

  CodePoints(String text) {
    this.text = text;
    this.codes = Text.length(text) == text.length() ? null : text.codePoints().toArray();
  }

  int length() {
    return codes == null ? text.length() : codes.length;
  }

  int codeAt(int index) {
    return codes == null ? text.charAt(index) : codes[index];
  }

  String slice(int from, int to) {
    return codes == null ? text.substring(from, to) : new String(codes, from, to - from);
  }

  /** Whether a part, which must fit there, stands at an index. */
  boolean hasAt(int index, CodePoints part) {
    for (int i = 0; i < part.length(); i++) {
      Watch.step(index + i);
      if (codeAt(index + i) != part.codeAt(i)) {
        return false;
      }
    }
    return true;
  }
}

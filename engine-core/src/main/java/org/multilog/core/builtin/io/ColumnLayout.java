package org.multilog.core.builtin.io;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.io.Sink;
import org.multilog.core.term.Watch;

/** Text that is laid out in columns: a column stop pads the text since the stop before it. */
final class ColumnLayout {
  /** A place where padding may go. */
  private record Fill(int index, int code) {}

  private final StringBuilder text = new StringBuilder();
  private final List<Fill> fills = new ArrayList<>();
  private long column;
  private long lastStop;

  ColumnLayout(long column) {
    this.column = column;
    this.lastStop = column;
  }

  long column() {
    return column;
  }

  long lastStop() {
    return lastStop;
  }

  void append(String more) {
    Watch.require((long) text.length() + more.length());
    text.append(more);
    for (int i = 0; i < more.length(); i++) {
      Watch.step(i);
      column = Sink.columnAfter(column, more.charAt(i));
      if (more.charAt(i) == '\n') {
        lastStop = 0;
        fills.clear();
      }
    }
  }

  void fillHere(int code) {
    fills.add(new Fill(text.length(), code));
  }

  /** Shares the padding among the fills; those nearest the middle take what does not divide. */
  void stopAt(long stop) {
    if (fills.isEmpty()) {
      fillHere(' ');
    }
    long padding = Math.max(0, stop - column);
    Watch.require(text.length() + padding);
    int count = fills.size();
    for (int i = count - 1; i >= 0; i--) {
      int offset = i - count / 2;
      long turn = offset > 0 ? 2L * offset - 1 : Math.min(-2L * offset, count - 1L);
      long share = padding / count + (turn < padding % count ? 1 : 0);
      text.insert(fills.get(i).index(), Format.repeat(fills.get(i).code(), share));
    }
    fills.clear();
    column += padding;
    lastStop = column;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}

package org.multilog.core.syntax;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What one engine's programs can change about how text is read and written. */
public final class Syntax {
  private final Operators operators = new Operators();
  private final Map<Integer, Integer> conversions = new ConcurrentHashMap<>();
  private volatile TextForm doubleQuotes = TextForm.STRING;
  private volatile boolean converting;

  public Operators operators() {
    return operators;
  }

  /** The flag {@code double_quotes}. */
  public TextForm doubleQuotes() {
    return doubleQuotes;
  }

  public void setDoubleQuotes(TextForm form) {
    doubleQuotes = form;
  }

  /** The flag {@code char_conversion}: whether the reader applies {@link #conversionOf}. */
  public boolean isConverting() {
    return converting;
  }

  public void setConverting(boolean converting) {
    this.converting = converting;
  }

  /** The character that stands for this one outside quotes. */
  public int conversionOf(int code) {
    return conversions.getOrDefault(code, code);
  }

  public void setConversion(int from, int to) {
    conversions.put(from, to);
  }
}

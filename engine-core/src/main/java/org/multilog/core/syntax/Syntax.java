package org.multilog.core.syntax;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Watch;

/** What one engine's programs can change about how text is read and written. */
public final class Syntax {
  private final Operators operators;
  private final Map<Integer, Integer> conversions;
  private volatile TextForm doubleQuotes = TextForm.STRING;
  private volatile boolean converting;

  /** The standard syntax. */
  public Syntax() {
    this.operators = new Operators();
    this.conversions = new ConcurrentHashMap<>();
  }

  /** The syntax of a module, which starts as another's and inherits that one's operators. */
  public Syntax(Syntax base) {
    this.operators = new Operators(base.operators);
    this.conversions = base.conversions;
    this.doubleQuotes = base.doubleQuotes;
    this.converting = base.converting;
  }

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
    Watch.keep(conversions.put(from, to) == null ? 1 : 0, Atom.NIL);
  }
}

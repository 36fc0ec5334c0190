package org.multilog.core.syntax;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Watch;

/** What one engine's programs can change about how text is read and written. */
public final class Syntax {
  private final Operators operators;
  private final Map<Integer, Integer> conversions;
  private final Map<Atom, Syntax> modules = new LinkedHashMap<>();
  private volatile TextForm doubleQuotes = TextForm.STRING;
  private volatile boolean converting;

  /** The standard syntax. */
  public Syntax() {
    this.operators = new Operators();
    this.conversions = new ConcurrentHashMap<>();
  }

  /** A syntax that starts as another is, and inherits that one's operators. */
  public Syntax(Syntax base) {
    this.operators = new Operators(base.operators);
    this.conversions = base.conversions;
    this.doubleQuotes = base.doubleQuotes;
    this.converting = base.converting;
  }

  /** The syntax of a module, given that this is the syntax of {@code user}. */
  public synchronized Syntax of(Atom module) {
    if (module == ModuleNames.USER || module == ModuleNames.SYSTEM) {
      return this;
    }
    Syntax syntax = modules.get(module);
    if (syntax == null) {
      syntax = new Syntax(this);
      modules.put(module, syntax);
      Watch.keep(1, module);
    }
    return syntax;
  }

  /** The same with the operators of every other module too. */
  public synchronized Syntax withAllOperators(Atom module) {
    Syntax merged = new Syntax(of(module));
    for (Syntax syntax : modules.values()) {
      merged.operators.defineAll(syntax.operators.own());
    }
    return merged;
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

package org.multilog.core.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Watch;

/** A module's operator table. Any thread may read it while another changes it. */
public final class Operators {
  private final Map<Atom, Operator> prefix = new ConcurrentHashMap<>(64);
  private final Map<Atom, Operator> infix = new ConcurrentHashMap<>(128);
  private final Map<Atom, Operator> postfix = new ConcurrentHashMap<>();

  /** The table that speaks where this one does not, unless this is the standard one. */
  private volatile @Nullable Operators base;

  /** A table that so far has only what another has. */
  Operators(Operators base) {
    this.base = base;
  }

  /** SWI-Prolog's table, with {@code disj} and {@code &}. */
  Operators() {
    defineAll(1200, Fixity.XFX, ":-", "-->", "=>");
    defineAll(1200, Fixity.FX, ":-", "?-");
    defineAll(1150, Fixity.FX, "dynamic", "discontiguous", "initialization", "meta_predicate");
    defineAll(1150, Fixity.FX, "module_transparent", "multifile", "public", "table", "volatile");
    defineAll(1150, Fixity.FX, "thread_local", "thread_initialization");
    defineAll(1105, Fixity.XFY, "|");
    defineAll(1100, Fixity.XFY, ";");
    defineAll(1050, Fixity.XFY, "->", "*->");
    defineAll(1000, Fixity.XFY, ",");
    defineAll(950, Fixity.XFY, "&");
    defineAll(900, Fixity.FY, "\\+", "disj");
    defineAll(800, Fixity.XFX, ":=");
    defineAll(700, Fixity.XFX, "=", "\\=", "==", "\\==", "=@=", "\\=@=", "=..", "is", "as");
    defineAll(700, Fixity.XFX, "<", ">", "=<", ">=", "=:=", "=\\=", "@<", "@>", "@=<", "@>=");
    defineAll(700, Fixity.XFX, ">:<", ":<");
    defineAll(600, Fixity.XFY, ":");
    defineAll(500, Fixity.YFX, "+", "-", "/\\", "\\/");
    defineAll(400, Fixity.YFX, "*", "/", "//", "mod", "rem", "div", "rdiv", "xor", "<<", ">>");
    defineAll(200, Fixity.XFX, "**");
    defineAll(200, Fixity.XFY, "^");
    defineAll(200, Fixity.FY, "-", "+", "\\");
    defineAll(1, Fixity.FX, "$");
  }

  /** Defines an operator, in place of any of its name and position. Priority 0 removes it. */
  public void define(int priority, Fixity fixity, Atom name) {
    Map<Atom, Operator> table = table(fixity);
    // An entry of priority 0 hides that of the base.
    if (priority == 0 && base == null) {
      Watch.keep(table.remove(name) == null ? 0 : -1, name);
    } else {
      Watch.keep(table.put(name, new Operator(priority, fixity, name)) == null ? 1 : 0, name);
    }
  }

  public void defineAll(List<Operator> operators) {
    for (Operator operator : operators) {
      define(operator.priority(), operator.fixity(), operator.name());
    }
  }

  /** The definitions as they are now. */
  public List<Operator> all() {
    List<Operator> all = new ArrayList<>();
    for (Operators table = this; table != null; table = table.base) {
      for (Operator operator : table.own()) {
        Fixity fixity = operator.fixity();
        Atom name = operator.name();
        Operator visible =
            fixity.isPrefix() ? prefix(name) : fixity.isPostfix() ? postfix(name) : infix(name);
        if (operator.equals(visible) && !all.contains(operator)) {
          all.add(operator);
        }
      }
    }
    return all;
  }

  /** The definitions that this table has without its base. */
  List<Operator> own() {
    List<Operator> own = new ArrayList<>(prefix.values());
    own.addAll(infix.values());
    own.addAll(postfix.values());
    return own;
  }

  public void setBase(Operators base) {
    this.base = base;
  }

  @Nullable Operator prefix(Atom name) {
    Operator own = prefix.get(name);
    Operators next = base;
    return own == null && next != null ? next.prefix(name) : defined(own);
  }

  @Nullable Operator infix(Atom name) {
    Operator own = infix.get(name);
    Operators next = base;
    return own == null && next != null ? next.infix(name) : defined(own);
  }

  @Nullable Operator postfix(Atom name) {
    Operator own = postfix.get(name);
    Operators next = base;
    return own == null && next != null ? next.postfix(name) : defined(own);
  }

  boolean isOperator(Atom name) {
    return infix(name) != null || prefix(name) != null || postfix(name) != null;
  }

  private static @Nullable Operator defined(@Nullable Operator operator) {
    return operator == null || operator.priority() == 0 ? null : operator;
  }

  private Map<Atom, Operator> table(Fixity fixity) {
    return fixity.isPrefix() ? prefix : fixity.isPostfix() ? postfix : infix;
  }

  private void defineAll(int priority, Fixity fixity, String... names) {
    for (String name : names) {
      table(fixity).put(Atom.of(name), new Operator(priority, fixity, Atom.of(name)));
    }
  }
}

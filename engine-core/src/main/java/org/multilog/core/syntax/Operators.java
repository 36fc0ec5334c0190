package org.multilog.core.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Atom;

/** An engine's operator table. Any thread may read it while another changes it. */
public final class Operators {
  private final Map<Atom, Operator> prefix = new ConcurrentHashMap<>(64);
  private final Map<Atom, Operator> infix = new ConcurrentHashMap<>(128);
  private final Map<Atom, Operator> postfix = new ConcurrentHashMap<>();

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
    Map<Atom, Operator> table = fixity.isPrefix() ? prefix : fixity.isPostfix() ? postfix : infix;
    if (priority == 0) {
      table.remove(name);
    } else {
      table.put(name, new Operator(priority, fixity, name));
    }
  }

  /** The definitions as they are now. */
  public List<Operator> all() {
    List<Operator> all = new ArrayList<>(prefix.values());
    all.addAll(infix.values());
    all.addAll(postfix.values());
    return all;
  }

  @Nullable Operator prefix(Atom name) {
    return prefix.get(name);
  }

  @Nullable Operator infix(Atom name) {
    return infix.get(name);
  }

  @Nullable Operator postfix(Atom name) {
    return postfix.get(name);
  }

  boolean isOperator(Atom name) {
    return infix.containsKey(name) || prefix.containsKey(name) || postfix.containsKey(name);
  }

  private void defineAll(int priority, Fixity fixity, String... names) {
    for (String name : names) {
      define(priority, fixity, Atom.of(name));
    }
  }
}

package org.multilog.core.load;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.multilog.core.builtin.db.Indicators;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Modules;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.syntax.Operator;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * What a module takes from another.
 *
 * @param selection {@code all}, a list, or {@code except(List)}
 * @param reexport whether it exports what it takes
 */
record Imports(Atom module, Term selection, boolean reexport) {
  static final Atom ALL = Atom.of("all");

  private static final Functor EXCEPT = Functor.of("except", 1);
  private static final Functor AS = Functor.of("as", 2);

  static Imports all(Atom module) {
    return new Imports(module, ALL, false);
  }

  /** Imports from a module of the program. */
  void from(Atom source, Context context) {
    Loader loader = context.service(Loader.class);
    List<Functor> exports = loader.database.modules().exports(source);
    if (!isList()) {
      Set<Functor> left = new LinkedHashSet<>(exports);
      left.removeAll(named().keySet());
      for (Functor name : left) {
        take(loader, name, ModuleNames.functor(source, name));
      }
    }
    for (Map.Entry<Functor, Functor> item : wanted().entrySet()) {
      Functor original = ModuleNames.functor(source, item.getKey());
      if (!exports.contains(item.getKey())) {
        loader.warn(source + " does not export " + item.getKey() + ", which is imported even so");
      }
      take(loader, item.getValue(), original);
    }
    takeOperators(loader.moduleSources().exportedOperators(source), context);
  }

  /** Imports from a bundled library. Most programs ask only for what they would get unasked. */
  void fromLibrary(String library, Context context) {
    Loader loader = context.service(Loader.class);
    List<String> withSyntax = loader.libraries.withSyntax(library);
    for (String part : withSyntax) {
      takeOperators(loader.libraries.operators(part), context);
      loader.database.modules().addLibrary(module, part);
    }
    if (module != ModuleNames.USER) {
      loader.database.modules().addLibrary(module, library);
    }
    for (Map.Entry<Functor, Functor> item : wanted().entrySet()) {
      if (item.getValue() != item.getKey() || reexport) {
        take(loader, item.getValue(), Database.systemAlias(item.getKey()));
      }
    }
  }

  private void take(Loader loader, Functor name, Functor original) {
    Modules modules = loader.database.modules();
    modules.addImport(module, name, original);
    if (reexport) {
      modules.export(module, name);
    }
  }

  /** An operator in a list of imports or of exceptions is a pattern. */
  private void takeOperators(List<Operator> exported, Context context) {
    List<Operator> taken = new ArrayList<>();
    for (Operator operator : exported) {
      boolean listed = false;
      for (Term item : items()) {
        listed |= context.unifiable(item, OperatorBuiltin.term(operator));
      }
      if (listed == isList()) {
        taken.add(operator);
      }
    }
    Loader loader = context.service(Loader.class);
    loader.syntax.of(module).operators().defineAll(taken);
    if (reexport) {
      loader.moduleSources().export(module, taken);
    }
  }

  private boolean isList() {
    return selection != ALL && !Goals.is(selection, EXCEPT);
  }

  private Term[] items() {
    if (selection == ALL) {
      return new Term[0];
    }
    return Args.list(isList() ? selection : ((Struct) selection).arg(0));
  }

  /** The predicates that are asked for by name, with the name that each is to have. */
  private Map<Functor, Functor> wanted() {
    Map<Functor, Functor> wanted = new LinkedHashMap<>();
    for (Map.Entry<Functor, Functor> item : named().entrySet()) {
      if (isList() || item.getKey() != item.getValue()) {
        wanted.put(item.getKey(), item.getValue());
      }
    }
    return wanted;
  }

  private Map<Functor, Functor> named() {
    Map<Functor, Functor> named = new LinkedHashMap<>();
    for (Term item : items()) {
      if (item instanceof Struct as && as.functor() == AS) {
        Functor original = Indicators.functor(as.arg(0));
        named.put(original, Functor.of(Args.atom(as.arg(1)), original.arity()));
      } else if (!Goals.is(item, OperatorBuiltin.OP)) {
        named.put(Indicators.functor(item), Indicators.functor(item));
      }
    }
    return named;
  }
}

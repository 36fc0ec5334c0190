package org.multilog.core.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.syntax.Operator;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.term.Atom;

/** What loading knows of modules beyond their predicates: their files and their syntax. */
final class ModuleSources {
  private final Syntax user;
  private final Map<Atom, Syntax> syntaxes = new LinkedHashMap<>();
  private final Map<String, Atom> modulesBySource = new LinkedHashMap<>();
  private final Map<Atom, List<Operator>> exportedOperators = new HashMap<>();

  ModuleSources(Syntax user) {
    this.user = user;
    syntaxes.put(ModuleNames.USER, user);
    syntaxes.put(ModuleNames.SYSTEM, user);
  }

  synchronized Syntax syntaxOf(Atom module) {
    Syntax syntax = syntaxes.get(module);
    if (syntax == null) {
      syntax = new Syntax(user);
      syntaxes.put(module, syntax);
    }
    return syntax;
  }

  /** A syntax with the operators of every module, as when there was one name space. */
  synchronized Syntax merged(Atom module) {
    Syntax merged = new Syntax(syntaxOf(module));
    for (Syntax syntax : syntaxes.values()) {
      if (syntax != user) {
        OperatorBuiltin.define(merged, syntax.operators().own());
      }
    }
    return merged;
  }

  synchronized void declare(String source, Atom module) {
    modulesBySource.put(source, module);
    exportedOperators.remove(module);
  }

  /** The module that a source declares, or null. */
  synchronized @Nullable Atom moduleOf(String source) {
    return modulesBySource.get(source);
  }

  /** The source that declares a module, or null. */
  synchronized @Nullable String sourceOf(Atom module) {
    for (Map.Entry<String, Atom> declared : modulesBySource.entrySet()) {
      if (declared.getValue() == module) {
        return declared.getKey();
      }
    }
    return null;
  }

  /** Defines operators in a module, and gives them to all that import it. */
  synchronized void export(Atom module, List<Operator> operators) {
    OperatorBuiltin.define(syntaxOf(module), operators);
    List<Operator> all = new ArrayList<>(exportedOperators(module));
    all.addAll(operators);
    exportedOperators.put(module, all);
  }

  synchronized List<Operator> exportedOperators(Atom module) {
    return exportedOperators.getOrDefault(module, List.of());
  }
}

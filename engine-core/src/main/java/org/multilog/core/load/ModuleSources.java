package org.multilog.core.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.syntax.Operator;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.term.Atom;

/**
 * What loading knows of modules beyond their predicates: their files, and the operators that they
 * export.
 */
final class ModuleSources {
  private final Syntax user;
  private final Map<String, Atom> modulesBySource = new LinkedHashMap<>();
  private final Map<Atom, List<Operator>> exportedOperators = new HashMap<>();

  ModuleSources(Syntax user) {
    this.user = user;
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
    user.of(module).operators().defineAll(operators);
    List<Operator> all = new ArrayList<>(exportedOperators(module));
    all.addAll(operators);
    exportedOperators.put(module, all);
  }

  synchronized List<Operator> exportedOperators(Atom module) {
    return exportedOperators.getOrDefault(module, List.of());
  }
}

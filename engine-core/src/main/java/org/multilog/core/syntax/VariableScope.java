package org.multilog.core.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/** The variables of the clause that is being read. */
final class VariableScope {
  private final Map<String, Var> named = new LinkedHashMap<>();
  private final Set<String> repeated = new HashSet<>();

  Var variable(String name) {
    if (name.equals("_")) {
      return Terms.freshVariable();
    }
    Var variable = named.get(name);
    if (variable == null) {
      variable = Terms.freshVariable();
      named.put(name, variable);
    } else {
      repeated.add(name);
    }
    return variable;
  }

  ReadTerm finish(Term term, int line, int column) {
    List<String> singletons = new ArrayList<>();
    for (String name : named.keySet()) {
      if (!repeated.contains(name)) {
        singletons.add(name);
      }
    }
    return new ReadTerm(term, named, singletons, line, column);
  }
}

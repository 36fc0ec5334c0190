package org.multilog.cli.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.multilog.MultiLog;
import org.multilog.term.Term;

/**
 * Anti-unifies answers of one shape: {@code L = [A,B], (A=0,B=0 ; A=0,B=1)}. Each position at which
 * they differ is a multi variable, and positions with equal columns are the same one.
 */
final class Factoring {
  private static final int LETTERS = 26;
  private static final String SYMBOLS = "+-*/\\^<>=~:.?@#&$";

  private final MultiLog engine;
  private final List<String> variables;
  private final List<Outline> subset;

  /** The name of each multi variable, by its column of values, in order of appearance. */
  private final Map<List<Term>, String> multiVariables = new LinkedHashMap<>();

  private int namesTried;

  Factoring(MultiLog engine, List<String> variables, List<Outline> subset) {
    this.engine = engine;
    this.variables = variables;
    this.subset = subset;
  }

  String text() {
    StringJoiner line = new StringJoiner(", ").setEmptyValue("true");
    List<Term> shared = generalize();
    for (int i = 0; i < variables.size(); i++) {
      if (!shared.get(i).equals(Term.variable(variables.get(i)))) {
        line.add(variables.get(i) + " = " + engine.format(shared.get(i)));
      }
    }
    if (subset.size() > 1) {
      StringJoiner disjunction = new StringJoiner(" ; ", "(", ")");
      for (int lane = 0; lane < subset.size(); lane++) {
        disjunction.add(environment(lane));
      }
      line.add(disjunction.toString());
    }
    return line.toString();
  }

  private List<Term> generalize() {
    Outline first = subset.get(0);
    List<Term> replacements = new ArrayList<>();
    for (int position = 0; position < first.size(); position++) {
      replacements.add(first.isConstant(position) ? generalize(position) : first.get(position));
    }
    return first.rebuild(replacements);
  }

  private Term generalize(int position) {
    List<Term> column = subset.stream().map(outline -> outline.get(position)).toList();
    if (column.stream().allMatch(column.get(0)::equals)) {
      return column.get(0);
    }
    // A variable of the query whose whole value differs is a multi variable under its own name.
    int root = subset.get(0).rootAt(position);
    return Term.variable(
        multiVariables.computeIfAbsent(
            column, unnamed -> root < 0 ? freshName() : variables.get(root)));
  }

  private String freshName() {
    String name;
    do {
      int round = namesTried / LETTERS;
      name = Character.toString('A' + namesTried++ % LETTERS) + (round == 0 ? "" : round);
    } while (variables.contains(name));
    return name;
  }

  private String environment(int lane) {
    StringJoiner bindings = new StringJoiner(",").setEmptyValue("true");
    multiVariables.forEach(
        (column, name) -> {
          String value = engine.format(column.get(lane));
          // Without the space, X=-1 would read back as the operator =- and a 1.
          bindings.add(name + (SYMBOLS.indexOf(value.charAt(0)) < 0 ? "=" : "= ") + value);
        });
    return bindings.toString();
  }
}

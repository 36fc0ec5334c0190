package org.multilog.core.unit.program;

import java.util.Set;
import org.multilog.core.term.Functor;

/**
 * Knows the builtins whose outcome for a term need not hold for its instances. An answer stands for
 * all its instances, so it must not rest on such an outcome.
 */
final class Stability {
  private static final Set<String> SUCCESS_MAY_NOT_LAST =
      Set.of("var", "\\==", "@<", "@>", "@=<", "@>=", "compare", "=@=", "\\=@=");

  private static final Set<String> FAILURE_MAY_NOT_LAST =
      Set.of(
          "nonvar",
          "==",
          "\\=",
          "atom",
          "number",
          "atomic",
          "compound",
          "callable",
          "integer",
          "float",
          "string",
          "is_list",
          "ground");

  private Stability() {}

  /** Whether a builtin's arguments must be ground, given whether anything follows its failure. */
  static boolean needsGround(Functor builtin, boolean hasElse) {
    String name = builtin.name().name();
    return SUCCESS_MAY_NOT_LAST.contains(name) || (hasElse && FAILURE_MAY_NOT_LAST.contains(name));
  }
}

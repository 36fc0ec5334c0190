package org.multilog.core.arith;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Num;

/** The six arithmetic comparisons. Only {@code =\=} holds of a NaN. */
public enum Comparison {
  EQUAL("=:="),
  NOT_EQUAL("=\\="),
  LESS("<"),
  LESS_OR_EQUAL("=<"),
  GREATER(">"),
  GREATER_OR_EQUAL(">=");

  private static final List<Comparison> ALL = List.of(values());

  private final Functor functor;

  Comparison(String name) {
    functor = Functor.of(name, 2);
  }

  /** The comparison that a goal with this functor makes, if it is one. */
  public static @Nullable Comparison of(Functor functor) {
    for (Comparison comparison : ALL) {
      if (comparison.functor == functor) {
        return comparison;
      }
    }
    return null;
  }

  public Functor functor() {
    return functor;
  }

  public boolean holds(Num left, Num right) {
    int order = Arithmetic.compare(left, right);
    return switch (this) {
      case EQUAL -> order == 0;
      case NOT_EQUAL -> order != 0;
      case LESS -> order == -1;
      case LESS_OR_EQUAL -> order <= 0;
      case GREATER -> order == 1;
      case GREATER_OR_EQUAL -> order == 0 || order == 1;
    };
  }
}

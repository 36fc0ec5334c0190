package org.multilog.core.multi;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.BinaryFunction;
import org.multilog.core.arith.Comparison;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Num;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** What a {@code findall/3} or an {@code aggregate_all/3} has gathered so far. */
final class Reduction {
  /** A rough size of one solution of a findall. */
  private static final int BYTES_PER_ITEM = 96;

  private final List<Term> bag = new ArrayList<>();
  private long count;
  private @Nullable Term value;

  /** Takes in one solution, given as the aggregate that it is an instance of: {@code sum(3)}. */
  void add(Struct item, Pool pool) {
    Term term = item.arg(0);
    Term before = value;
    String name = item.functor().name().name();
    count++;
    if (name.equals("bag")) {
      bag.add(term);
      pool.require(count * BYTES_PER_ITEM);
    } else if (item.arity() == 2) {
      value = isBetter(name, number(term), before) ? item : before;
    } else if (name.equals("sum")) {
      value = apply(BinaryFunction.ADD, before == null ? Int.of(0) : before, term);
    } else if (!name.equals("count")) {
      BinaryFunction extreme = name.equals("max") ? BinaryFunction.MAX : BinaryFunction.MIN;
      value = before == null ? term : apply(extreme, before, term);
    }
  }

  /** The result of an aggregate by name, or null if it fails. */
  @Nullable Term result(String name) {
    return switch (name) {
      case "bag" -> Lists.of(bag);
      case "count" -> Int.of(count);
      case "sum" -> value == null ? Int.of(0) : value;
      default -> value;
    };
  }

  private static boolean isBetter(String name, Num candidate, @Nullable Term best) {
    Comparison noBetter =
        name.equals("max") ? Comparison.LESS_OR_EQUAL : Comparison.GREATER_OR_EQUAL;
    return best == null || !noBetter.holds(candidate, number(((Struct) best).arg(0)));
  }

  private static Num apply(BinaryFunction function, Term left, Term right) {
    try {
      return function.apply(number(left), number(right));
    } catch (PrologError overflow) {
      throw new TooComplex();
    }
  }

  /** The sequential machine is left to raise the errors of an aggregate. */
  private static Num number(Term term) {
    if (term instanceof Num number) {
      return number;
    }
    throw new TooComplex();
  }
}

package org.multilog.core.multi.rows;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.StandardOrder;

/**
 * How the cells of a range of lanes follow from the position in it. They differ only in integers
 * that go up by one, so the first two lanes tell all.
 */
final class Stride {
  /** The cells of any lane, over the parameters and what the goals bind. */
  final List<Term> patterns = new ArrayList<>();

  final List<Term> goals = new ArrayList<>();
  final List<Term> parameters = new ArrayList<>();
  final List<Term> values = new ArrayList<>();

  /** Ranges with equal forms can share their patterns. That of a single lane is empty. */
  final List<Object> form = new ArrayList<>();

  private final Var position = new Var();

  Stride(List<Term> first, List<Term> second, int lanes) {
    if (lanes == 1) {
      first.forEach(cell -> patterns.add(parameter(cell)));
      return;
    }
    form.add("range");
    goals.add(
        Struct.of("system:between", parameter(Int.of(0)), parameter(Int.of(lanes - 1)), position));
    for (int i = 0; i < first.size(); i++) {
      patterns.add(pattern(first.get(i), second.get(i)));
    }
  }

  private Term pattern(Term first, Term second) {
    if (StandardOrder.identical(first, second)) {
      form.add("fixed");
      return parameter(first);
    }
    if (first instanceof Struct struct) {
      form.add(struct.functor());
      Term[] args = new Term[struct.arity()];
      for (int i = 0; i < args.length; i++) {
        args[i] = pattern(struct.arg(i), ((Struct) second).arg(i));
      }
      return Struct.of(struct.functor(), args);
    }
    form.add("rising");
    Var rising = new Var();
    goals.add(Struct.of("is", rising, Struct.of("+", position, parameter(first))));
    return rising;
  }

  private Term parameter(Term value) {
    Var parameter = new Var();
    parameters.add(parameter);
    values.add(value);
    return parameter;
  }
}

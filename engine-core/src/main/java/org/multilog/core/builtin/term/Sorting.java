package org.multilog.core.builtin.term;

import static org.multilog.core.spi.PredicateProperties.ONCE;

import org.multilog.core.spi.Args;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.spi.PureBuiltin;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.StandardOrder;
import org.multilog.core.term.walk.Terms;

/** Sorting in the standard order. Every sort is stable. */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are immutable.
public enum Sorting implements PureBuiltin {
  SORT("sort", 2, ONCE.inLanes(LaneForm.SORT).withModes("+?")),
  MSORT("msort", 2, ONCE.inLanes(LaneForm.MSORT).withModes("+?")),
  KEYSORT("keysort", 2, ONCE.inLanes(LaneForm.KEYSORT).withModes("+?")),
  SORT_ON_KEY("sort", 4, ONCE.withModes("+++?"));

  private final Functor functor;
  private final PredicateProperties properties;

  Sorting(String name, int arity, PredicateProperties properties) {
    this.properties = properties;
    functor = Functor.of(name, arity);
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public PredicateProperties properties() {
    return properties;
  }

  @Override
  public boolean call(Context context, Term[] args) {
    Term sorted =
        switch (this) {
          case SORT -> sort(members(args[0]), new KeyOrder(), false);
          case MSORT -> sort(Args.list(args[0]), new KeyOrder(), true);
          case KEYSORT -> sort(pairs(args[0]), new KeyOrder(false, Int.of(1)), true);
          case SORT_ON_KEY -> sortOnKey(args[0], Args.atom(args[1]), args[2]);
        };
    return context.unify(args[functor.arity() - 1], sorted);
  }

  @Override
  public boolean dependsOnIdentity(Term[] args) {
    Term list = args[functor.arity() - 2];
    return this == KEYSORT ? hasVariableKeys(list) : Terms.variables(list).size() > 1;
  }

  /** Whether a list of pairs has a key that is not ground. */
  static boolean hasVariableKeys(Term list) {
    for (Term pair : Lists.take(list, Lists.spine(list).length())) {
      if (pair instanceof Struct struct && struct.arity() > 0 && !Terms.isGround(struct.arg(0))) {
        return true;
      }
    }
    return false;
  }

  /** Where duplicates are dropped a cyclic list will do, as it has only so many members. */
  private static Term[] members(Term list) {
    Lists.Spine spine = Lists.spine(list);
    return spine.end() == Atom.NIL || Lists.isCons(spine.end())
        ? Lists.take(list, spine.length())
        : Args.list(list);
  }

  private static Term[] pairs(Term list) {
    Term[] elements = Args.list(list);
    for (Term element : elements) {
      Args.pair(element);
    }
    return elements;
  }

  private static Term sortOnKey(Term key, Atom order, Term list) {
    Term[] path = Lists.isCons(key) ? Args.list(key) : new Term[] {key};
    if (key.equals(Int.of(0))) {
      path = new Term[0];
    }
    return switch (order.name()) {
      case "@<", "<" -> sort(members(list), new KeyOrder(false, path), false);
      case "@=<", "=<" -> sort(Args.list(list), new KeyOrder(false, path), true);
      case "@>", ">" -> sort(members(list), new KeyOrder(true, path), false);
      case "@>=", ">=" -> sort(Args.list(list), new KeyOrder(true, path), true);
      default -> throw PrologError.domain("order", order);
    };
  }

  private static Term sort(Term[] elements, KeyOrder order, boolean keepDuplicates) {
    Term[] keys = new Term[elements.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = order.keyOf(elements[i]);
    }
    int[] positions = MergeSort.order(keys, order.descending);
    Term sorted = Atom.NIL;
    for (int i = positions.length - 1; i >= 0; i--) {
      Watch.step(i);
      if (keepDuplicates
          || i == 0
          || !StandardOrder.identical(keys[positions[i - 1]], keys[positions[i]])) {
        sorted = Struct.cons(elements[positions[i]], sorted);
      }
    }
    return sorted;
  }
}

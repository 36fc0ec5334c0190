package org.multilog.core.plan.forms;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.merge.TermSelector;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.state.Skeleton;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.NoLaneForm;
import org.multilog.core.plan.value.Type;
import org.multilog.core.plan.value.Value;
import org.multilog.core.term.Functor;
import org.multilog.core.tuning.PlannerTuning;

/**
 * Makes the list of those of some items that each lane keeps. Lanes that keep equally many share a
 * path, so n items give at most n + 1 paths, and the spine of the list stays an engine term. If
 * that would be many, the list goes to the heap.
 */
public final class FilteredList {

  private final PlanningContext context;
  private final List<Sym> items = new ArrayList<>();
  private final List<Mask> keepers = new ArrayList<>();

  /** For each item, the number of those before it that a lane keeps. */
  private final List<Value> positions = new ArrayList<>();

  private Value length = Value.of(0);

  public FilteredList(PlanningContext context) {
    this.context = context;
  }

  /** Adds a closed term, which the lanes of a mask keep. */
  public void add(Sym item, Mask kept) {
    items.add(item);
    keepers.add(kept);
    positions.add(length);
    length = context.math.add(length, context.relations.select(kept, Value.of(1), Value.of(0)));
  }

  /** For each length, goals that unify a result with the list and go on after a goal. */
  public List<Goal> alternatives(Goal goal, Sym result) {
    if (length.high() - length.low() > PlannerTuning.MOST_DOUBTFUL) {
      return List.of(goal.call(onHeap(result), goal.next));
    }
    List<Sym> elements = new ArrayList<>();
    List<Goal> alternatives = new ArrayList<>();
    for (int size = 0; size <= length.high(); size++) {
      if (size >= length.low()) {
        Goal found =
            goal.call(new Compound(Functor.EQUALS, result, Syms.list(elements)), goal.next);
        alternatives.add(
            goal.call(Compound.of("==", context.sym(length), Syms.integer(size)), found));
      }
      Sym element = elementAt(size);
      if (element == null) {
        break;
      }
      elements.add(element);
    }
    return alternatives;
  }

  private Sym onHeap(Sym result) {
    Sym[] words = new Sym[(items.size() + Short.SIZE - 1) / Short.SIZE];
    Sym[] safe = new Sym[items.size()];
    Value word = Value.of(0);
    for (int i = 0; i < safe.length; i++) {
      Value bit =
          context.relations.select(keepers.get(i), Value.of(1 << (i % Short.SIZE)), Value.of(0));
      word = i % Short.SIZE == 0 ? bit : context.math.add(word, bit);
      words[i / Short.SIZE] = context.sym(word);
      safe[i] = cleared(items.get(i), keepers.get(i));
    }
    return Compound.of("system:$kept", Skeleton.row(words), Skeleton.row(safe), result);
  }

  /** An item is nonsense in the lanes that do not keep it, and a state may hold no nonsense. */
  private Sym cleared(Sym item, Mask kept) {
    if (item instanceof MultiVariable multi && multi.value().type() != Type.FLOAT) {
      return context.sym(context.relations.select(kept, multi.value(), Value.of(0)));
    }

    if (item.isConstant() || !(item instanceof Compound compound)) {
      return item;
    }
    Sym[] args = Syms.args(item);
    for (int i = 0; i < args.length; i++) {
      args[i] = cleared(args[i], kept);
    }
    return new Compound(compound.functor(), args);
  }

  /** The element at a position in the lanes whose list is that long, or null if there are none. */
  private @Nullable Sym elementAt(int position) {
    Sym element = null;
    for (int i = items.size() - 1; i >= position; i--) {
      Mask here =
          context.logic.and(
              keepers.get(i), context.relations.equal(positions.get(i), Value.of(position)));
      if (here != Mask.NONE) {
        element =
            element == null
                ? items.get(i)
                : new TermSelector(context).choose(here, items.get(i), element);
        if (element == null) {
          throw new NoLaneForm();
        }
      }
    }
    return element;
  }
}

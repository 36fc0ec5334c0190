package org.multilog.core.plan.path;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.Relations;
import org.multilog.core.plan.value.Type;
import org.multilog.core.plan.value.Value;

/**
 * The columns that one merge of two paths has selected.
 *
 * <p>Paths are merged one after another, and most agree with their neighbours in most places: those
 * that take an element out of a list do in all but one. By looking at the merge before, a column
 * gets one selection in all, and not one for each path.
 */
public final class Selections {
  /**
   * A value that is {@code inside} under a mask, which holds only merged lanes, and else {@code
   * outside}.
   *
   * @param others the rest of the merged lanes, if they are those of one path
   */
  private record Choice(Value inside, Value outside, @Nullable Mask others) {}

  private final Relations relations;
  private final Map<Value, Choice> before;
  private final @Nullable Mask joining;
  private final Map<Value, Choice> choices = new HashMap<>();

  /** Selections that have no merge before them, nor any after. */
  public Selections(Relations relations) {
    this(relations, Map.of(), null);
  }

  private Selections(Relations relations, Map<Value, Choice> before, @Nullable Mask joining) {
    this.relations = relations;
    this.before = before;
    this.joining = joining;
  }

  /** Those of the next merge, in which the lanes of a mask join all that have been merged. */
  public Selections next(Mask lanes) {
    return new Selections(relations, choices, lanes);
  }

  /** One value in the lanes of the first path and another elsewhere. One column must hold both. */
  public Value select(Mask first, Value inside, Value outside) {
    Choice last = before.get(inside);
    boolean covered =
        outside.type() != Type.FLOAT
            && outside.low() >= inside.low()
            && outside.high() <= inside.high();
    if (last != null && covered && last.outside.equals(outside)) {
      return note(inside, new Choice(last.inside, last.outside, null));
    }
    if (last != null && covered && last.others != null && last.inside.equals(outside)) {
      Value turned = relations.select(last.others, last.outside, last.inside.spanning(outside));
      return note(turned, new Choice(last.outside, outside, null));
    }
    return note(relations.select(first, inside, outside), new Choice(inside, outside, joining));
  }

  private Value note(Value value, Choice choice) {
    choices.put(value, choice);
    return value;
  }
}

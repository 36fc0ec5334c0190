package org.multilog.core.plan.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.multilog.core.lane.Op;
import org.multilog.core.plan.value.Mask.Both;
import org.multilog.core.plan.value.Mask.Outside;
import org.multilog.core.plan.value.Mask.Relation;
import org.multilog.core.plan.value.Mask.Test;
import org.multilog.core.term.Watch;
import org.multilog.core.tuning.PlannerTuning;

/** Combines masks, and simplifies what is plain to see. Missing a simplification is never wrong. */
public final class Logic {

  private final Graph graph;
  private long searches;
  private final Map<Node, Test> tests = new HashMap<>();
  private final Map<List<Mask>, Both> pairs = new HashMap<>();

  public Logic(Graph graph) {
    this.graph = graph;
  }

  /** The lanes where {@code left - right} stands in a relation to {@code k}. */
  Mask test(Relation relation, Node left, Node right, long k) {
    if (left.order < right.order) {
      // One order of operands makes a test and its mirror image the same formula.
      boolean ordering = relation == Relation.BELOW || relation == Relation.AT_LEAST;
      return ordering
          ? test(relation.opposite(), right, left, 1 - k)
          : test(relation, right, left, -k);
    }
    Test test = new Test(relation, left, right, k);
    Node key =
        new Node(Op.EQUAL, new Node[] {left, right}, k, relation.name().charAt(0), Node.FIRST_MADE);
    Test known = tests.putIfAbsent(key, test);
    return known == null ? test : known;
  }

  /** The lanes where a node is not 0. */
  Mask flagged(Node node) {
    return test(Relation.DIFFERENT, node, Node.ZERO, 0);
  }

  public Mask not(Mask mask) {
    if (mask == Mask.ALL || mask == Mask.NONE) {
      return mask == Mask.ALL ? Mask.NONE : Mask.ALL;
    }
    if (mask.negation == null) {
      mask.negation =
          mask instanceof Test test
              ? test(test.relation.opposite(), test.left, test.right, test.k)
              : new Outside((Both) mask);
    }
    return mask.negation;
  }

  /** A mask narrowed by a condition. The result is {@code mask}, empty, or has it on its chain. */
  public Mask and(Mask mask, Mask condition) {
    if (mask == Mask.ALL || condition == Mask.NONE) {
      return condition;
    }
    Watch.poll();
    if (mask == Mask.NONE || implies(mask, condition)) {
      return mask;
    }
    if (excludes(mask, condition)) {
      return Mask.NONE;
    }
    List<Mask> key = List.of(mask, condition);
    Both both = pairs.get(key);
    if (both == null) {
      both = new Both(mask, condition);
      pairs.put(key, both);
      // Made now, the node is computed next to its operands, while they are in the cache.
      lanes(both);
    }
    return both;
  }

  /** The lanes in either of two masks. */
  public Mask or(Mask first, Mask second) {
    Mask rest = not(first);
    return not(and(rest, not(beyond(second, rest))));
  }

  /** What a mask asks beyond a base that it was narrowed from. All of it, if it was not. */
  public Mask beyond(Mask mask, Mask base) {
    List<Mask> conditions = new ArrayList<>();
    Mask rest = mask;
    while (rest != base) {
      if (!(rest instanceof Both both) || rest.depth() <= base.depth()) {
        return mask;
      }
      conditions.add(both.right);
      rest = both.left;
    }
    Mask result = Mask.ALL;
    for (int i = conditions.size() - 1; i >= 0; i--) {
      result = and(result, conditions.get(i));
    }
    return result;
  }

  /** Whether every lane of a mask is seen to meet a condition. */
  boolean implies(Mask mask, Mask condition) {
    if (condition == Mask.ALL || rulesOut(mask, not(condition), PlannerTuning.MASK_HORIZON)) {
      return true;
    }
    return condition instanceof Both both
        && both.depth() <= PlannerTuning.MASK_HORIZON
        && implies(mask, both.right)
        && implies(mask, both.left);
  }

  /** Whether two masks are seen to share no lane. */
  public boolean excludes(Mask mask, Mask other) {
    Mask rest = other;
    for (int i = 0;
        i < PlannerTuning.MASK_HORIZON && searches <= PlannerTuning.MOST_MASK_SEARCHES;
        i++) {
      if (rulesOut(mask, rest, PlannerTuning.MASK_HORIZON)) {
        return true;
      }
      if (!(rest instanceof Both both)) {
        return rest instanceof Outside outside && implies(mask, outside.inside);
      }
      if (excludes(mask, both.right)) {
        return true;
      }
      rest = both.left;
    }
    return false;
  }

  /** Whether one of the newest parts of a mask contradicts a condition outright. */
  private boolean rulesOut(Mask mask, Mask condition, int horizon) {
    if (++searches > PlannerTuning.MOST_MASK_SEARCHES) {
      return false;
    }
    Mask rest = mask;
    for (int left = horizon; left > 0; left--) {
      if (rest.negation == condition || condition.negation == rest) {
        return true;
      }
      if (!(rest instanceof Both both)) {
        return rest instanceof Test test && condition instanceof Test other && test.excludes(other);
      }
      if (rulesOut(both.right, condition, left / 2 + 1)) {
        return true;
      }
      rest = both.left;
    }
    return false;
  }

  /** A 32-bit integer with the bounds that the newest tests of a mask put on it. */
  public Value tighten(Value value, Mask mask) {
    Value result = value;
    Mask rest = mask;
    for (int i = 0;
        i < PlannerTuning.MASK_HORIZON && value.type() == Type.INT && !value.isRanged();
        i++) {
      Mask newest = rest instanceof Both both ? both.right : rest;
      if (newest instanceof Test test && test.left.is(value.node) && test.right.is(Node.ZERO)) {
        result = bounded(result, test.relation, test.k + value.offset());
      }
      if (!(rest instanceof Both both)) {
        break;
      }
      rest = both.left;
    }
    return result.low() < result.high() ? result : value;
  }

  private static Value bounded(Value value, Relation relation, long bound) {
    return switch (relation) {
      case BELOW -> value.within(value.low(), bound - 1);
      case AT_LEAST -> value.within(bound, value.high());
      case DIFFERENT -> bound == value.low() ? value.within(bound + 1, value.high()) : value;
      case EQUAL -> value;
    };
  }

  /** The node that holds a mask. */
  Node lanes(Mask mask) {
    if (mask.node == null) {
      mask.node =
          mask instanceof Both both
              ? narrowed(lanes(both.left), both.right)
              : narrowed(Node.ONES, mask);
    }
    return mask.node;
  }

  private Node narrowed(Node lanes, Mask condition) {
    if (condition instanceof Outside outside) {
      return graph.node(Op.AND_NOT, lanes, lanes(outside.inside));
    }
    if (!(condition instanceof Test test)) {
      return graph.node(Op.AND, lanes, lanes(condition));
    }
    return switch (test.relation) {
      case EQUAL -> graph.node(Op.EQUAL, test.k, 0, lanes, test.left, test.right);
      case DIFFERENT -> graph.node(Op.DIFFER, test.k, 0, lanes, test.left, test.right);
      case BELOW -> graph.node(Op.BELOW, test.k, 0, lanes, test.left, test.right);
      case AT_LEAST -> graph.node(Op.BELOW, 1 - test.k, 0, lanes, test.right, test.left);
    };
  }
}

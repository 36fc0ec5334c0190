package org.multilog.core.sld.direct;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.Control;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.code.BodyCompiler;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.sld.code.PatternCompiler;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * A control construct that is called as a term, such as the goal of {@code findall/3}. It runs as a
 * clause that serves every goal of its shape, and that is compiled like any other when it is hot.
 *
 * <pre>
 * findall(X, (between(1, 9, X), X * X &gt; 50), L)
 * '$goal'(A, B, C, D, E, F) :- between(A, B, C), D * E &gt; F.    % called with 1, 9, X, X, X, 50
 * </pre>
 */
final class ConstructCall extends EntryPoint {
  /** A program that builds its goals may make any number of shapes. The rest are interpreted. */
  private static final int MOST_NODES = 1 << 14;

  private static final int MOST_CHILDREN = 128;

  /**
   * A trie of the {@linkplain GoalShape#symbols symbols} of shapes. It takes no lock: a node that
   * is lost, or seen half made, is made again.
   */
  private static final class Node {
    final @Nullable Object symbol;
    final @Nullable Node sibling;
    @Nullable Node child;
    volatile @Nullable Predicate clause;

    Node(@Nullable Object symbol, @Nullable Node sibling) {
      this.symbol = symbol;
      this.sibling = sibling;
    }
  }

  private final Node root = new Node(null, null);
  private int nodes;

  ConstructCall(Predicate predicate) {
    super(predicate);
  }

  static boolean serves(Predicate predicate) {
    return predicate.primitive() instanceof Control control
        && switch (control.properties().laneForm()) {
          case CONJUNCTION, DISJUNCTION, IF_THEN, SOFT_IF_THEN, NEGATION, ONCE, IGNORE, FORALL ->
              true;
          default -> false;
        };
  }

  @Override
  public int call(Machine machine, int room, Term[] args) {
    if (!(predicate.primitive() instanceof Control control)) {
      predicate.entry = null;
      return suspend(machine, args);
    }
    if (!mayEnter(machine, room)) {
      return suspend(machine, args);
    }
    Database database = machine.database;
    Struct given = Struct.of(control.functor(), args);
    Term goal = Objects.requireNonNullElse(Goals.expansion(given), given);
    GoalShape shape = GoalShape.of(goal, database);
    Node node = shape == null ? null : find(shape);
    if (shape == null || node == null) {
      machine.inferences++;
      BodyCompiler compiler = new BodyCompiler(database, new PatternCompiler(), 0);
      Instruction start = compiler.compile(goal);
      machine.deferred.addFrame(start, new Term[compiler.slots()]);
      return CallResult.SUSPENDED;
    }
    Predicate clause = node.clause;
    if (clause == null) {
      clause = shape.define();
      node.clause = clause;
    }
    return of(clause).call(machine, room - 1, shape.arguments());
  }

  private @Nullable Node find(GoalShape shape) {
    Node node = root;
    for (int i = 0; i < shape.length && node != null; i++) {
      node = child(node, shape.symbols[i]);
    }
    return node;
  }

  private @Nullable Node child(Node parent, @Nullable Object symbol) {
    Node first = parent.child;
    int children = 0;
    for (Node child = first; child != null; child = child.sibling, children++) {
      if (child.symbol == symbol) {
        return child;
      }
    }
    if (children >= MOST_CHILDREN || nodes >= MOST_NODES) {
      return null;
    }
    nodes++;
    Node added = new Node(symbol, first);
    parent.child = added;
    return added;
  }
}

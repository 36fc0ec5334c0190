package org.multilog.core.region;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Int;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Term;

/**
 * Lanes of a region as plain terms, in Prolog's order, so that any machine can carry on with them.
 * None is in a scope, so a part may be cut between any two. Nobody may bind its variables.
 */
public record Part(List<Row> rows) {
  /** A part with more rows or shapes than these would take long to plan. */
  private static final int MOST_ROWS = 1 << 13;

  private static final int MOST_SHAPES = 32;

  /** A goal, and the clause that an error in it would name. */
  public record Goal(Term term, @Nullable Origin origin) {}

  /**
   * What some lanes agree on.
   *
   * @param parameters the variables that a row gives values to
   * @param answer what a solution of the goals stands for
   * @param ranged whether a row stands for a lane for each integer from its first value to its
   *     second
   */
  public record Shape(List<Term> parameters, Term answer, List<Goal> goals, boolean ranged) {}

  /** A lane or a range of lanes: ground values for the parameters of a shape. */
  public record Row(Shape shape, List<Term> values) {
    long lanes() {
      return shape.ranged ? bound(1) - bound(0) + 1 : 1;
    }

    private long bound(int index) {
      return ((Int) values.get(index)).value();
    }

    private Row only(long first, long lanes) {
      if (!shape.ranged) {
        return this;
      }
      List<Term> narrowed = new ArrayList<>(values);
      narrowed.set(0, Int.of(bound(0) + first));
      narrowed.set(1, Int.of(bound(0) + first + lanes - 1));
      return new Row(shape, narrowed);
    }
  }

  public long lanes() {
    long lanes = 0;
    for (Row row : rows) {
      lanes += row.lanes();
    }
    return lanes;
  }

  /** The same lanes in about so many parts of equal size. */
  public List<Part> divide(int pieces) {
    long share = (lanes() + pieces - 1) / pieces;
    List<Part> parts = new ArrayList<>();
    List<Row> piece = new ArrayList<>();
    Set<Shape> shapes = Collections.newSetFromMap(new IdentityHashMap<>());
    long room = 0;
    for (Row row : rows) {
      for (long done = 0; done < row.lanes(); ) {
        if (room == 0 || piece.size() == MOST_ROWS || shapes.size() > MOST_SHAPES) {
          piece = new ArrayList<>();
          parts.add(new Part(piece));
          shapes.clear();
          room = share;
        }
        long taken = Math.min(room, row.lanes() - done);
        piece.add(row.only(done, taken));
        shapes.add(row.shape);
        done += taken;
        room -= taken;
      }
    }
    return parts;
  }
}

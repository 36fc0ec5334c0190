package org.multilog.core.multi.device;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.lane.Cells;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.Route;
import org.multilog.core.lane.Route.Kind;
import org.multilog.core.lane.Stage;
import org.multilog.core.plan.state.ColumnSource;
import org.multilog.core.plan.state.Exit;

/** Flattens the sources of a link into moves, so that a kernel builds terms with no recursion. */
final class RouteWriter {
  private static final int BOX_SIZE = 2;

  private final List<Route.Move> moves = new ArrayList<>();
  private int heapWords;

  private RouteWriter() {}

  static Route write(Exit.Link link, Stage target) {
    RouteWriter writer = new RouteWriter();
    for (int column = 0; column < target.columns(); column++) {
      writer.store(column, link.source(column));
    }
    return new Route(target, writer.heapWords, writer.moves);
  }

  private void store(int place, ColumnSource source) {
    if (source instanceof ColumnSource.Copy copy) {
      Kind kind = copy.ranged() ? Kind.COPY_RANGED : Kind.COPY;
      moves.add(new Route.Move(kind, place, copy.register(), copy.add()));
    } else if (source instanceof ColumnSource.Box box) {
      int at = open(Cells.header(box.integer() ? Cells.LONG : Cells.FLOAT, BOX_SIZE), BOX_SIZE);
      store(~(at + 1), box.low());
      store(~(at + 2), box.high());
      moves.add(constant(box.integer() ? Kind.INTEGER : Kind.REFERENCE, place, at));

    } else {
      moves.add(constant(Kind.REFERENCE, place, build((ColumnSource.Structure) source)));
    }
  }

  private int build(ColumnSource.Structure structure) {
    int at = open(structure.header(), structure.args().size());
    for (int i = 0; i < structure.args().size(); i++) {
      store(~(at + 1 + i), structure.args().get(i));
    }
    return at;
  }

  /** Begins a term in the child's block, and gives its position there. */
  private int open(int header, int size) {
    int at = heapWords;
    heapWords += 1 + size;
    moves.add(constant(Kind.COPY, ~at, header));
    return at;
  }

  private static Route.Move constant(Kind kind, int place, int value) {
    return new Route.Move(kind, place, LaneProgram.ZERO, value);
  }
}

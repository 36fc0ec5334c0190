package org.multilog.core.plan.value;

import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Constants;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.Op;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;

/** What can be asked of a term on the heap without knowing its shape. */
public final class HeapQueries {
  private final Path path;
  private final Graph graph;
  private final Relations relations;
  private final Constants constants;

  public HeapQueries(Path path, Constants constants) {
    this.path = path;
    this.constants = constants;
    graph = path.graph;
    relations = new Relations(path);
  }

  /**
   * The length of a list, and {@link Heap#NO_LIST} for anything else. It is checked not to be huge.
   */
  public Value length(Value cell) {
    if (!cell.isCell()) {
      throw new NoLaneForm();
    }
    Node count =
        graph.node(
            Op.LENGTH, constants.header(Functor.CONS), constants.put(Atom.NIL), graph.narrow(cell));
    Value length = new Value(count, 0, Type.INT, Heap.TOO_LONG, Heap.MOST_MEASURED);
    path.forbid(relations.equal(length, Value.of(Heap.TOO_LONG)));
    return length.within(Heap.NO_LIST, Heap.MOST_MEASURED);
  }

  /**
   * The arity of a cell, checked to be a structure with arguments, whose functor is known by now.
   */
  public Value arity(Value cell) {
    if (!cell.mayRefer()) {
      throw new NoLaneForm();
    }
    int[] arities = new int[Cells.header(0, constants.functorCount())];
    int most = 1;
    for (int header = Cells.STRUCTURE; header < arities.length; header += 1 << Cells.KIND_BITS) {
      arities[header] = constants.size(header);
      most = Math.max(most, arities[header]);
    }
    Value arity = graph.lookup(arities, graph.header(cell), 0, 0, most);
    path.forbid(relations.equal(arity, Value.of(0)));
    return arity;
  }

  /**
   * The lanes of the path in which a cell is in a list, checked to be one as far as it is searched.
   */
  public Mask contains(Value list, Value cell) {
    Node lanes = path.logic.lanes(path.mask());
    Node search =
        graph.node(
            Op.FIND,
            constants.header(Functor.CONS),
            constants.put(Atom.NIL),
            lanes,
            graph.narrow(cell),
            graph.narrow(list));
    Value found = new Value(search, 0, Type.INT, Heap.TOO_LONG, 1);
    path.forbid(relations.less(found, Value.of(0)));
    return relations.equal(found, Value.of(1));
  }
}

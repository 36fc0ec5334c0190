package org.multilog.cluster.wire;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.multilog.core.region.Part;

/** A part as a message: its rows in order, each shape spelt out where it first turns up. */
public final class PartCodec {
  private PartCodec() {}

  public static byte[] encode(Part part) {
    Encoder out = new Encoder();
    IdentityHashMap<Part.Shape, Integer> numbers = new IdentityHashMap<>();
    for (Part.Row row : part.rows()) {
      Part.Shape shape = row.shape();
      Integer known = numbers.putIfAbsent(shape, numbers.size());
      out.number(known != null ? known : numbers.size() - 1);
      if (known == null) {
        out.list(shape.parameters(), out::term).term(shape.answer());
        out.list(shape.goals(), goal -> out.term(goal.term()).origin(goal.origin()));
        out.flag(shape.ranged());
      }
      out.list(row.values(), out::term);
    }
    return out.toBytes();
  }

  public static Part decode(byte[] bytes) {
    Decoder in = new Decoder(bytes);
    List<Part.Shape> shapes = new ArrayList<>();
    List<Part.Row> rows = new ArrayList<>();
    while (in.hasMore()) {
      int number = in.index();
      if (number == shapes.size()) {
        shapes.add(
            new Part.Shape(
                in.list(in::term),
                in.term(),
                in.list(() -> new Part.Goal(in.term(), in.origin())),
                in.flag()));
      }
      rows.add(new Part.Row(shapes.get(number), in.list(in::term)));
    }
    return new Part(rows);
  }
}

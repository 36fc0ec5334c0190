package org.multilog.core.plan.state;

import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Heap;

/** A structure with all its parts laid out flat, so that one loop writes it to the heap. */
final class Stencil {
  /** Each word is a register plus a constant, plus the child's position and the term's place. */
  private final int[] registers;

  private final int[] constants;

  /** All ones where the position is added, and where the place is. */
  private final int[] ranged;

  private final int[] relative;
  private int size;

  private Stencil(int words) {
    registers = new int[words];
    constants = new int[words];
    ranged = new int[words];
    relative = new int[words];
  }

  /** The stencil of a structure, or null if it holds a box, whose size differs by lane. */
  static @Nullable Stencil of(Source.Structure structure) {
    int words = words(structure);
    if (words < 0) {
      return null;
    }
    Stencil stencil = new Stencil(words);
    stencil.layOut(structure);
    return stencil;
  }

  private static int words(Source source) {
    if (!(source instanceof Source.Structure structure)) {
      return source instanceof Source.Copy ? 0 : -1;
    }
    int words = 1 + structure.arity();
    for (int i = 0; i < structure.arity() && words >= 0; i++) {
      int part = words(structure.arg(i));
      words = part < 0 ? part : words + part;
    }
    return words;
  }

  private int layOut(Source.Structure structure) {
    int header = size;
    size += 1 + structure.arity();
    constants[header] = structure.header();
    for (int word = header + 1; word <= header + structure.arity(); word++) {
      Source part = structure.arg(word - header - 1);
      if (part instanceof Source.Copy copy) {
        registers[word] = copy.register();
        constants[word] = copy.add();
        ranged[word] = copy.ranged() ? -1 : 0;
      } else {
        constants[word] = Heap.cellAt(layOut((Source.Structure) part));
        relative[word] = -1;
      }
    }
    return header;
  }

  /** Writes the term for a child of a lane, and gives its cell. */
  int write(int[][] file, int lane, int position, Heap heap) {
    int at = heap.allocate(size);
    int[] words = heap.words();
    for (int i = 0; i < size; i++) {
      words[at + i] =
          file[registers[i]][lane] + constants[i] + (position & ranged[i]) + (at & relative[i]);
    }
    return Heap.cellAt(at);
  }
}

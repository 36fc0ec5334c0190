package org.multilog.core.lane;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.StandardOrder;

/**
 * The ground terms that plans mention, which all workers share. It only grows, and the planner
 * alone writes to it. Each term is held once, so two constants are the same exactly when their
 * cells are.
 */
public final class Constants extends Store {
  /** Structures are keys by identity, and atomic terms by value. */
  private final Map<Term, Integer> known = new HashMap<>();

  private final Map<IntBuffer, Integer> structures = new HashMap<>();

  private volatile int[] published = words;
  private volatile int publications;
  private int[] atomRanks = new int[0];

  public Constants() {
    super(Cells.FIRST_CONSTANT, new Numbering<>(), new Numbering<>());
  }

  @Override
  int write(Term term) {
    Integer cell = known.get(term);
    if (cell == null) {
      cell = super.write(term);
      known.put(term, cell);
      published = words;
      publications = known.size();
    }
    return cell;
  }

  @Override
  boolean isNew(Struct struct) {
    return !known.containsKey(struct);
  }

  @Override
  int putStructure(Struct struct, int[] contents) {
    IntBuffer key = IntBuffer.wrap(contents);
    Integer cell = structures.get(key);
    if (cell == null) {
      cell = super.putStructure(struct, contents);
      structures.put(key, cell);
    }
    known.put(struct, cell);
    return cell;
  }

  /** By its number, the place in the standard order of each atom so far, counted from 1. */
  public int[] atomRanks() {
    int count = atoms.size();
    if (atomRanks.length < count) {
      Atom[] sorted = new Atom[count];
      for (int number = 0; number < count; number++) {
        sorted[number] = atoms.get(number);
      }
      Arrays.sort(sorted, StandardOrder.COMPARATOR);
      atomRanks = new int[count];
      for (int place = 0; place < count; place++) {
        atomRanks[atoms.numberOf(sorted[place])] = place + 1;
      }
    }
    return atomRanks;
  }

  /** A number that changes whenever the words do. */
  int publications() {
    return publications;
  }

  /** The words, which hold every term that a finished plan refers to. */
  public int[] words() {
    return published;
  }
}

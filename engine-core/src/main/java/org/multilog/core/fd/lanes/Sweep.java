package org.multilog.core.fd.lanes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.fd.solver.Relaxation;
import org.multilog.core.fd.solver.Space;
import org.multilog.core.lane.LaneInstruction;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.Op;

/**
 * Writes the lane program that runs every constraint once. As in Talbot's Turbo, a domain is only
 * its two bounds and there is no queue: the program is run until it changes nothing.
 *
 * <p>The inputs are the least and the greatest value of each variable in turn. The outputs are the
 * same, then the mask of the lanes that have not failed, and then that of the unchanged ones.
 */
final class Sweep implements Relaxation {
  /** Sums of this size leave room for a subtraction in 32 bits. */
  private static final long LARGEST = 1 << 29;

  /** The values of a group that must differ are kept as bits, in so many words at most. */
  private static final int MOST_WORDS = 8;

  private static final int MOST_INSTRUCTIONS = 1 << 14;
  private static final int ZERO = LaneProgram.ZERO;
  private static final int ONES = LaneProgram.ONES;

  private final Space root;
  private final Map<Integer, Integer> places = new HashMap<>();
  private final int columns;
  private final List<LaneInstruction> code = new ArrayList<>();
  private final List<int[]> tables = new ArrayList<>();

  // The registers after the outputs: the bounds as they are being narrowed, then these.
  private final int firstBound;
  private final int alive;
  private final int one;
  private final int up;
  private final int down;
  private final int value;
  private final int mask;
  private final int bit;
  private boolean fits = true;

  private Sweep(Space root, int[] variables) {
    this.root = root;
    for (int variable : variables) {
      places.put(variable, places.size());
    }
    columns = 2 * variables.length;
    firstBound = LaneProgram.FIRST_INPUT + 2 * columns + 2;
    alive = firstBound + columns;
    one = alive + 1;
    up = alive + 2;
    down = alive + 3;
    value = alive + 4;
    mask = alive + 5;
    bit = alive + 6;
  }

  /** The program for the open variables of a space, or null if its model has no lane form. */
  static @Nullable LaneProgram of(Space root, int[] variables) {
    Sweep sweep = new Sweep(root, variables);
    sweep.begin();
    boolean described = root.describe(sweep);
    for (int variable : variables) {
      sweep.avoidHoles(variable);
    }
    sweep.end();
    return described && sweep.fits
        ? new LaneProgram(sweep.columns, sweep.columns + 2, sweep.code, sweep.tables)
        : null;
  }

  /**
   * {@code up} and {@code down} become the slack above the sum's least value and below its
   * greatest.
   */
  @Override
  public void sum(long[] weights, int[] variables, long least, long most) {
    long known = 0;
    long magnitude = 0;
    for (int i = 0; i < variables.length; i++) {
      known += root.isFixed(variables[i]) ? weights[i] * root.min(variables[i]) : 0;
      magnitude += Math.abs(weights[i]) * Math.max(-root.min(variables[i]), root.max(variables[i]));
    }
    fits &= magnitude < LARGEST;
    emit(Op.CONSTANT, up, ZERO, ZERO, ZERO, Math.min(most, magnitude) - known);
    emit(Op.CONSTANT, down, ZERO, ZERO, ZERO, known - Math.max(least, -magnitude));
    for (int i = 0; i < variables.length; i++) {
      if (!root.isFixed(variables[i])) {
        accumulate(up, -weights[i], weights[i] > 0 ? min(variables[i]) : max(variables[i]));
        accumulate(down, weights[i], weights[i] > 0 ? max(variables[i]) : min(variables[i]));
      }
    }
    emit(Op.BELOW, alive, alive, ZERO, up, 1);
    emit(Op.BELOW, alive, alive, ZERO, down, 1);
    for (int i = 0; i < variables.length; i++) {
      if (!root.isFixed(variables[i])) {
        confine(
            variables[i],
            Math.abs(weights[i]),
            weights[i] > 0 ? up : down,
            weights[i] > 0 ? down : up);
      }
    }
  }

  @Override
  public void exclusion(int fixed, int other, long offset) {
    if (!root.isFixed(fixed) && !root.isFixed(other) && Math.abs(offset) < 2 * LARGEST) {
      emit(Op.EQUAL, bit, ONES, min(fixed), max(fixed), 0);
      emit(Op.EQUAL, mask, bit, min(other), min(fixed), offset);
      emit(Op.ADD_IF, min(other), min(other), mask, ZERO, 1);
      emit(Op.EQUAL, mask, bit, max(other), min(fixed), offset);
      emit(Op.ADD_IF, max(other), max(other), mask, ZERO, -1);
      requireValue(other);
    }
  }

  /**
   * For each 32 values, {@code up} gathers those that are taken, and open variables step off them.
   */
  @Override
  public void allDifferent(int[] group) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    List<Integer> open = new ArrayList<>();
    for (int variable : group) {
      if (!root.isFixed(variable)) {
        open.add(variable);
        least = Math.min(least, root.min(variable));
        most = Math.max(most, root.max(variable));
      }
    }
    fits &= open.isEmpty() || most - least < (long) MOST_WORDS * Integer.SIZE;
    for (long base = least; fits && base <= most; base += Integer.SIZE) {
      emit(Op.CONSTANT, up, ZERO, ZERO, ZERO, 0);
      for (int variable : open) {
        emit(Op.EQUAL, down, ONES, min(variable), max(variable), 0);
        toBit(min(variable), base, down);
        emit(Op.AND, mask, up, bit, ZERO, 0);
        emit(Op.EQUAL, alive, alive, mask, ZERO, 0);
        emit(Op.OR, up, up, bit, ZERO, 0);
      }
      for (int variable : open) {
        stepOffTaken(variable, min(variable), base, 1);
        stepOffTaken(variable, max(variable), base, -1);
      }
    }
  }

  private void stepOffTaken(int variable, int bound, long base, int step) {
    emit(Op.DIFFER, down, ONES, min(variable), max(variable), 0);
    toBit(bound, base, down);
    emit(Op.AND, mask, up, bit, ZERO, 0);
    emit(Op.DIFFER, mask, ONES, mask, ZERO, 0);
    emit(Op.ADD_IF, bound, bound, mask, ZERO, step);
  }

  /**
   * Sets {@code bit} to the bit of a value in the word from a base, under a mask, and else to 0.
   */
  private void toBit(int register, long base, int under) {
    emit(Op.ADD, value, register, ZERO, ZERO, -base);
    emit(Op.EXTRACT, mask, value, ZERO, ZERO, -Integer.SIZE);
    emit(Op.EQUAL, mask, under, mask, ZERO, 0);
    emit(Op.SHIFT_LEFT, bit, one, value, ZERO, 0);
    emit(Op.AND, bit, bit, mask, ZERO, 0);
  }

  /** Two tables give the nearest value of the root's domain, upward and downward. */
  private void avoidHoles(int variable) {
    long least = root.min(variable);
    long span = root.max(variable) - least + 1;
    fits &= Math.max(-least, root.max(variable)) < LARGEST;
    if (fits && root.size(variable) < span) {
      int[] above = new int[(int) span];
      int[] below = new int[(int) span];
      for (int i = 0; i < span; i++) {
        above[i] = (int) root.next(variable, least + i);
        below[i] = above[i] == least + i ? above[i] : below[i - 1];
      }
      lookUp(min(variable), above, least);
      lookUp(max(variable), below, least);
      requireValue(variable);
    }
  }

  private void lookUp(int bound, int[] table, long first) {
    code.add(new LaneInstruction(Op.LOOKUP, bound, bound, ZERO, ZERO, tables.size(), (int) -first));
    tables.add(table);
  }

  private void accumulate(int sum, long weight, int bound) {
    if (Math.abs(weight) == 1) {
      emit(weight > 0 ? Op.ADD : Op.SUBTRACT, sum, sum, bound, ZERO, 0);
    } else {
      emit(Op.SCALE, value, bound, ZERO, ZERO, weight);
      emit(Op.ADD, sum, sum, value, ZERO, 0);
    }
  }

  /**
   * Lets a variable rise from its least value, and fall from its greatest, only as the slack
   * allows.
   */
  private void confine(int variable, long weight, int rise, int fall) {
    emit(Op.ADD, value, min(variable), steps(rise, weight), ZERO, 0);
    emit(Op.SUBTRACT, bit, max(variable), steps(fall, weight), ZERO, 0);
    emit(Op.BELOW, mask, ONES, value, max(variable), 0);
    emit(Op.SELECT, max(variable), mask, value, max(variable), 0);
    emit(Op.BELOW, mask, ONES, min(variable), bit, 0);
    emit(Op.SELECT, min(variable), mask, bit, min(variable), 0);
    requireValue(variable);
  }

  private int steps(int slack, long weight) {
    if (weight == 1) {
      return slack;
    }
    emit(Op.QUOTIENT, mask, slack, ZERO, ZERO, weight);
    return mask;
  }

  /** A lane that fails stays failed, so what its bounds become afterwards does not matter. */
  private void requireValue(int variable) {
    emit(Op.BELOW, alive, alive, min(variable), max(variable), 1);
  }

  private void begin() {
    emit(Op.CONSTANT, alive, ZERO, ZERO, ZERO, -1);
    emit(Op.CONSTANT, one, ZERO, ZERO, ZERO, 1);
    for (int column = 0; column < columns; column++) {
      emit(Op.ADD, firstBound + column, LaneProgram.FIRST_INPUT + column, ZERO, ZERO, 0);
    }
  }

  private void end() {
    int firstOutput = LaneProgram.FIRST_INPUT + columns;
    emit(Op.CONSTANT, mask, ZERO, ZERO, ZERO, -1);
    for (int column = 0; column < columns; column++) {
      emit(Op.EQUAL, mask, mask, firstBound + column, LaneProgram.FIRST_INPUT + column, 0);
      emit(Op.ADD, firstOutput + column, firstBound + column, ZERO, ZERO, 0);
    }
    emit(Op.ADD, firstOutput + columns, alive, ZERO, ZERO, 0);
    emit(Op.ADD, firstOutput + columns + 1, mask, ZERO, ZERO, 0);
  }

  private int min(int variable) {
    return firstBound + 2 * Objects.requireNonNull(places.get(variable));
  }

  private int max(int variable) {
    return min(variable) + 1;
  }

  private void emit(Op op, int target, int a, int b, int c, long k) {
    fits &= code.size() < MOST_INSTRUCTIONS;
    if (fits) {
      code.add(new LaneInstruction(op, target, a, b, c, k, 0));
    }
  }
}

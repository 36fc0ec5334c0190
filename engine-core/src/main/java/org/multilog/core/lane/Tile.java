package org.multilog.core.lane;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The registers of some lanes.
 *
 * <p>Every register is an array of its own, indexed from 0: with offsets into shared arrays the JIT
 * compiler cannot rule out overlap, and does not vectorise.
 */
final class Tile {
  final int capacity;

  /** The registers in use. The caller's arrays may stand in for those of inputs and outputs. */
  int[][] narrow = new int[0][];

  /** The halves of the wide registers. */
  int[][] low = new int[0][];

  int[][] high = new int[0][];

  /** For an operation that takes more than one loop. */
  final int[] scratch;

  final int[] spare;

  /** For each lane, its place in the tile that it was packed from. */
  private final int[] origins;

  private int[][] own = new int[0][];
  private @Nullable Tile half;
  private @Nullable DivisorLoops divisors;

  Tile(int capacity) {
    this.capacity = capacity;
    scratch = new int[capacity];
    spare = new int[capacity];
    origins = new int[2 * capacity];
  }

  /** The tile into which the lanes of this one are packed, when at most half of them matter. */
  Tile half() {
    if (half == null) {
      half = new Tile(capacity / 2);
    }
    return half;
  }

  DivisorLoops divisors() {
    if (divisors == null) {
      divisors = new DivisorLoops(capacity);
    }
    return divisors;
  }

  /** Gives it registers of its own for a program. */
  void provide(LaneProgram program) {
    if (own.length < program.narrowRegisters()) {
      own = grown(own, program.narrowRegisters());
      narrow = new int[own.length][];
      Arrays.fill(own[LaneProgram.ONES], -1);
    }
    System.arraycopy(own, 0, narrow, 0, program.narrowRegisters());
    if (low.length < program.wideRegisters()) {
      low = grown(low, program.wideRegisters());
      high = grown(high, low.length);
    }
  }

  private int[][] grown(int[][] registers, int count) {
    int[][] more = Arrays.copyOf(registers, count);
    for (int i = registers.length; i < count; i++) {
      more[i] = new int[capacity];
    }
    return more;
  }

  /** Chooses the lanes of a mask as its own, and gives their number, which may be too many. */
  int choose(int[] mask, int lanes) {
    int[] chosen = origins;
    int count = 0;
    for (int lane = 0; lane < lanes; lane++) {
      chosen[count] = lane;
      count -= mask[lane];
    }
    return count;
  }

  /** Reads the chosen lanes of a register of the outer tile. */
  void pack(Tile outer, Section.Port port, int count) {
    int register = port.register();
    if (port.wide()) {
      ColumnLoops.gather(low[register], outer.low[register], origins, 0, count);
      ColumnLoops.gather(high[register], outer.high[register], origins, 0, count);
    } else {
      ColumnLoops.gather(narrow[register], outer.narrow[register], origins, 0, count);
    }
  }

  /** Writes a register of the outer tile, which has so many lanes, from the chosen ones. */
  void unpack(Tile outer, Section.Port port, int count, int lanes) {
    int register = port.register();
    if (port.wide()) {
      ColumnLoops.scatter(outer.low[register], low[register], origins, count);
      ColumnLoops.scatter(outer.high[register], high[register], origins, count);
    } else {
      System.arraycopy(outer.narrow[port.otherwise()], 0, outer.narrow[register], 0, lanes);
      ColumnLoops.scatter(outer.narrow[register], narrow[register], origins, count);
    }
  }
}

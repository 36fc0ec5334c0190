package org.multilog.core.lane;

/**
 * A node of the graph that a {@link DeviceSearch} walks: a state, as a back end sees it. The graph
 * unfolds as it is asked for, and identity tells its nodes apart.
 */
public interface Stage {
  /** What becomes of a lane in a stage. */
  enum Role {
    /** It runs a program, which gives it children. */
    WORK,
    /** It is an answer. */
    ANSWER,
    /** It needs the host, or its place in the order of Prolog. */
    HOST
  }

  /** A program, and how its registers say which children a lane has. */
  interface Work {
    /** The {@link #countRegister} of work whose first exit is like the others. */
    int NO_RANGE = -1;

    LaneProgram program();

    int exits();

    /** The registers in which bit i of a lane says that it has a child down exit i, 32 to each. */
    int[] exitRegisters();

    /** The register that says how many children go down exit 0. */
    int countRegister();

    /** Where an exit leads now. It is the same object for as long as that does not change. */
    Route route(int exit);
  }

  Role role();

  int columns();

  /** Whether a column may refer to the heap. */
  boolean refers(int column);

  /** The work for some lanes that are about to run. */
  Work work(int lanes);
}

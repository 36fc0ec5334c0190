package org.multilog.cluster;

import java.util.List;
import java.util.function.Supplier;

/** What a cluster does for one query. It moves bytes, and knows nothing of Prolog. */
public interface Platform {
  /** The processes of a unit derivation, which take their turns together. */
  interface Processes {
    /**
     * Gives each process a {@link ProgramBroadcast#takeTurn turn} with the letters of the round
     * before.
     *
     * @return the {@link Turn#report} of each
     */
    List<byte[]> round();
  }

  /** What a task of the cluster tells the search that it runs. */
  interface TaskControl {
    /** Throws if the task has been killed. */
    void poll();

    void onCompletion(Runnable action);
  }

  /** Sends a program to every machine, and gives the way to run the tasks of a region over it. */
  Supplier<TaskExecutors> broadcast(ProgramBroadcast program);

  /** Starts so many processes on a program and a query. */
  Processes startProcesses(ProgramBroadcast program, byte[] query, int count);
}

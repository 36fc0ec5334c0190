package org.multilog.bench.compare;

import java.io.File;
import org.projog.api.Projog;
import org.projog.api.QueryResult;

/** Prints how many answers Projog finds, given a file and a goal. */
public final class ProjogCounter {
  private ProjogCounter() {}

  public static void main(String[] args) {
    Projog projog = new Projog();
    projog.consultFile(new File(args[0]));
    QueryResult result = projog.executeQuery(args[1] + ".");
    long answers = 0;
    while (result.next()) {
      answers++;
    }
    System.out.println(answers);
  }
}

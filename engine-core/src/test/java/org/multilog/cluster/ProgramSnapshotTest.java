package org.multilog.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.multilog.core.db.Database;
import org.multilog.core.engine.Session;

/** What an executor makes of a program that it is sent. */
class ProgramSnapshotTest {
  @Test
  void modulesRulesAndFractionsTravel() {
    Session driver =
        new Session()
            .consult(
                """
                :- module(parts, [share/2]).
                share(N, Part), N > 0 => Goal = (one(One), Part is One / N), call(Goal).
                one(1r3).
                """);
    assertThat(driver.answers("share(1, X)")).containsExactly("1r3");

    Session executor = new Session();
    byte[] snapshot = ProgramSnapshot.forLanes(driver.engine.service(Database.class));
    ProgramSnapshot.restore(snapshot, executor.engine);

    assertThat(executor.answers("share(2, X)")).containsExactly("1r6");
  }
}

package org.multilog.examples;

import static java.time.DayOfWeek.MONDAY;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.multilog.examples.StaffRoster.Person;
import org.multilog.examples.StaffRoster.Shift;

class StaffRosterTest {
  @Test
  void twoPeopleAlternate() {
    List<Shift> week =
        StaffRoster.plan(
                List.of(new Person("A", 3, List.of(MONDAY)), new Person("B", 4, List.of())))
            .orElseThrow();

    assertThat(week).extracting(Shift::day).containsExactly(DayOfWeek.values());
    assertThat(week).extracting(Shift::name).containsExactly("B", "A", "B", "A", "B", "A", "B");
  }

  @Test
  void tooFewShiftsLeaveNoPlan() {
    assertThat(
            StaffRoster.plan(List.of(new Person("A", 3, List.of()), new Person("B", 3, List.of()))))
        .isEmpty();
  }
}

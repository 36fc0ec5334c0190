package org.multilog.examples;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import org.multilog.MultiLog;

/** Plans who is on call each day. Records go in as facts, and the answer comes back as records. */
public final class StaffRoster {
  private StaffRoster() {}

  /** Becomes the fact {@code person(Name, MostShifts, DaysOff)}. */
  public record Person(String name, int mostShifts, List<DayOfWeek> daysOff) {}

  /** Is read from the term {@code shift(Day, Name)}. */
  public record Shift(DayOfWeek day, String name) {}

  /** A week in which nobody works a day off, two days running or too often, if there is one. */
  public static Optional<List<Shift>> plan(List<Person> staff) {
    try (MultiLog engine = MultiLog.builder().build()) {
      engine.consultResource(StaffRoster.class, "roster.pl");
      engine.addFacts(staff);
      return engine
          .query("roster(Days, Shifts)")
          .bind("Days", DayOfWeek.values())
          .first()
          .map(answer -> answer.get("Shifts").asList(Shift.class));
    }
  }

  /** Prints a week for a staff of three. */
  public static void main(String[] args) {
    List<Person> staff =
        List.of(
            new Person("Nurse A", 3, List.of(DayOfWeek.MONDAY)),
            new Person("Nurse B", 2, List.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY)),
            new Person("Nurse C", 2, List.of()));
    for (Shift shift : plan(staff).orElseThrow()) {
      System.out.println(shift.day() + ": " + shift.name());
    }
  }
}

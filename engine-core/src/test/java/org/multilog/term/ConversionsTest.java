package org.multilog.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.multilog.Diagnostic;
import org.multilog.MultiLog;

class ConversionsTest {
  record Booking(UUID id, LocalDate day, ZonedDateTime made, ZoneId zone, Duration stay) {}

  record Guest(String name, String nickname, Optional<Integer> age, OptionalInt room) {}

  record Price(String item, Currency currency) {}

  record Member(String name, int year) {}

  private static final Conversions OWN =
      Conversions.standard()
          .with(
              Currency.class,
              Currency::getCurrencyCode,
              code -> Currency.getInstance(code.asString()))
          .named(Member.class, "club_member");

  @Test
  void everydayValuesPassThroughTheEngineUnchanged() {
    ZoneId zone = ZoneId.of("Europe/Oslo");
    LocalDate day = LocalDate.of(2024, 2, 29);
    List<Record> values =
        List.of(
            new Booking(new UUID(1, 2), day, day.atStartOfDay(zone), zone, Duration.ofHours(36)),
            new Guest("null", null, Optional.empty(), OptionalInt.empty()),
            new Guest("a", "b", Optional.of(30), OptionalInt.of(7)));

    try (MultiLog engine = MultiLog.builder().build()) {
      for (Record value : values) {
        assertThat(
                engine
                    .query("Y = X")
                    .bind("X", value)
                    .first()
                    .orElseThrow()
                    .get("Y", value.getClass()))
            .isEqualTo(value);
      }
    }
    assertThat(Term.of(day)).hasToString("'2024-02-29'");
    assertThat(Term.of(values.get(1))).hasToString("guest(null,@(null),@(null),@(null))");
  }

  @Test
  void decimalsStayExact() {
    try (MultiLog engine = MultiLog.builder().build()) {
      Term sum =
          engine
              .query("X is A + B")
              .bind("A", new BigDecimal("0.10"))
              .bind("B", new BigDecimal("0.2"))
              .first()
              .orElseThrow()
              .get("X");

      assertThat(sum).hasToString("3r10");
      assertThat(sum.as(BigDecimal.class)).isEqualTo(new BigDecimal("0.3"));
    }
    assertThat(Term.of(new BigDecimal("1.2E+3"))).isEqualTo(Term.of(1200));
    assertThat(Term.of(0.1).as(BigDecimal.class)).isEqualTo(new BigDecimal("0.1"));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> RationalTerm.of(BigInteger.ONE, BigInteger.valueOf(3)).as(BigDecimal.class))
        .withMessage("expected a finite decimal, found 1r3");
  }

  @Test
  void instantsSortByTime() {
    Instant second = Instant.parse("2024-01-01T00:00:00Z");

    assertThat(Term.of(second).asString()).isLessThan(Term.of(second.plusMillis(1)).asString());
    assertThat(Term.of(second).as(Instant.class)).isEqualTo(second);
  }

  @Test
  void plainContainersHoldTerms() {
    Map<?, ?> map = Term.of(Map.of("a", 1)).as(Map.class);
    List<?> list = Term.list(1).as(List.class);

    assertThat(map).isEqualTo(Map.of(Term.atom("a"), Term.of(1)));
    assertThat(list).isEqualTo(List.of(Term.of(1)));
  }

  @Test
  void aRefusalNamesTheRecordAndTheField() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Term.of(List.of(new Price("fig", Currency.getInstance("EUR")))))
        .withMessageStartingWith("the field currency of the record Price: a java.util.Currency");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Term.compound("member", "a", "b").as(Member.class))
        .withMessage("the field year of the record Member: expected an integer, found b");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Term.atom("soon").as(LocalDate.class))
        .withMessage("expected a LocalDate, found soon");
  }

  @Test
  void anEngineUsesItsConvertersEverywhere() {
    Price price = new Price("fig", Currency.getInstance("EUR"));
    try (MultiLog engine = MultiLog.builder().conversions(OWN).build()) {
      engine.addFacts(List.of(price));
      engine.defineFunction("home", 1, inputs -> price.currency());

      assertThat(
              engine
                  .query("home(C), C = Given, price(I, C), P = p(I, C)")
                  .bind("Given", price.currency())
                  .first()
                  .orElseThrow()
                  .get("P", Price.class))
          .isEqualTo(price);
    }
  }

  @Test
  void aRecordThatWouldReplaceALibraryPredicateIsWarnedOfAndCanBeRenamed() {
    List<Diagnostic> warnings = new ArrayList<>();
    List<Member> members = List.of(new Member("a", 1999), new Member("b", 2001));
    try (MultiLog renamed = MultiLog.builder().conversions(OWN).warnings(warnings::add).build();
        MultiLog plain = MultiLog.builder().warnings(warnings::add).build()) {
      renamed.addFacts(members);
      assertThat(renamed.query("club_member(_, Y), member(Y, [1999])").count()).isOne();
      assertThat(renamed.removeFacts(List.of(Member.class))).isEqualTo(2);
      assertThat(warnings).isEmpty();

      plain.addFacts(members);
      assertThat(warnings).singleElement().asString().contains("member/2", "Conversions.named");
    }
  }
}

package org.multilog.term;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;

/** The values of the JDK that are atoms of their standard text: identifiers, dates and times. */
final class TextValues {
  private static final Map<Class<?>, Function<String, ?>> PARSERS =
      Map.ofEntries(
          parser(UUID.class, UUID::fromString),
          parser(Duration.class, Duration::parse),
          parser(Instant.class, Instant::parse),
          parser(LocalDate.class, LocalDate::parse),
          parser(LocalDateTime.class, LocalDateTime::parse),
          parser(LocalTime.class, LocalTime::parse),
          parser(MonthDay.class, MonthDay::parse),
          parser(OffsetDateTime.class, OffsetDateTime::parse),
          parser(OffsetTime.class, OffsetTime::parse),
          parser(Period.class, Period::parse),
          parser(Year.class, Year::parse),
          parser(YearMonth.class, YearMonth::parse),
          parser(ZoneId.class, ZoneId::of),
          parser(ZoneOffset.class, ZoneOffset::of),
          parser(ZonedDateTime.class, ZonedDateTime::parse));

  /** Unlike {@code toString}, it has a fixed width, so the order of atoms is the order in time. */
  private static final DateTimeFormatter INSTANT =
      new DateTimeFormatterBuilder().appendInstant(9).toFormatter();

  private TextValues() {}

  static boolean covers(Class<?> type) {
    return PARSERS.containsKey(type) || ZoneId.class.isAssignableFrom(type);
  }

  static Term toTerm(Object value) {
    return Term.atom(value instanceof Instant instant ? INSTANT.format(instant) : value.toString());
  }

  static Object fromTerm(Term term, Class<?> type) {
    String text = term.asString();
    try {
      return PARSERS.getOrDefault(type, ZoneId::of).apply(text);
    } catch (DateTimeException | IllegalArgumentException malformed) {
      throw JavaValues.mismatch("a " + type.getSimpleName(), term);
    }
  }

  private static <T> Map.Entry<Class<?>, Function<String, ?>> parser(
      Class<T> type, Function<String, T> parse) {
    return Map.entry(type, parse);
  }
}

package org.multilog.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.multilog.term.internal.FromEngine;

class TermTest {
  record StaffMember(
      String name,
      int hours,
      boolean senior,
      Set<DayOfWeek> off,
      Map<Character, Double> rates,
      Term note) {}

  @Test
  void javaValuesBecomeTerms() {
    Term term =
        Term.list(
            1,
            2.5,
            "a b",
            Term.string("s"),
            BigInteger.TWO.pow(64),
            new int[] {1, 2},
            Map.of("k", true));

    assertThat(term).hasToString("[1,2.5,'a b',\"s\",18446744073709551616,[1,2],[k-true]]");
  }

  @Test
  void aRecordGoesThereAndBack() {
    StaffMember member =
        new StaffMember(
            "Q", 3, true, Set.of(DayOfWeek.MONDAY), Map.of('x', 1.5), Term.variable("_A"));

    assertThat(Term.of(member)).hasToString("staff_member('Q',3,true,[monday],[x-1.5],_A)");
    assertThat(Term.of(member).as(StaffMember.class)).isEqualTo(member);
  }

  @Test
  void listsBecomeArraysAndTypedLists() {
    assertThat(Term.list(List.of(1), List.of()).as(long[][].class))
        .isDeepEqualTo(new long[][] {{1}, {}});
    assertThat(Term.list("a", Term.string("b")).asList(String.class)).containsExactly("a", "b");
  }

  @Test
  void aConversionNeverLosesInformation() {
    assertThatIllegalArgumentException()
        .isThrownBy(Term.of(1L << 31)::asInt)
        .withMessageContaining("2147483648");
    assertThatIllegalArgumentException().isThrownBy(Term.of(BigInteger.TWO.pow(63))::asLong);
    assertThatIllegalArgumentException()
        .isThrownBy(Term.of(1.5)::asLong)
        .withMessage("expected an integer, found 1.5");
    assertThatIllegalArgumentException().isThrownBy(() -> Term.of(128).as(byte.class));
    assertThatIllegalArgumentException().isThrownBy(() -> Term.of("yes").as(boolean.class));
    assertThatIllegalArgumentException().isThrownBy(() -> Term.of("ab").as(char.class));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Term.compound("f", 1).as(StaffMember.class));
  }

  @Test
  void valuesWithoutATermAreRefused() {
    List<Object> endless = new ArrayList<>();
    endless.add(endless);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Term.of(endless))
        .withMessageContaining("nested");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Term.of(Arrays.asList(1, null)))
        .withMessageContaining("null");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Term.of(Path.of("a")))
        .withMessageContaining("no Prolog term");
  }

  @Test
  void eachTermHasOneForm() {
    assertThat(Term.compound("[|]", 1, Term.list(2))).isEqualTo(Term.list(1, 2));
    assertThat(Term.of(BigInteger.ONE)).isEqualTo(Term.of(1)).isNotEqualTo(Term.of(1.0));
    assertThat(Term.atom("a")).isNotEqualTo(Term.string("a"));
    assertThat(Term.atom("[]")).isNotEqualTo(Term.list());
  }

  @Test
  void depthIsNoLimit() {
    Term deep = Term.atom("z");
    for (int i = 0; i < 200_000; i++) {
      deep = i % 2 == 0 ? Term.compound("s", deep) : Term.list(deep);
    }

    assertThat(throughTheEngine(deep).equals(deep)).isTrue();
    assertThat(deep.toString().length()).isEqualTo(500_001);
  }

  @Property(seed = "1", tries = 300)
  void groundTermsPassThroughTheEngineUnchanged(@ForAll("terms") Term term) {
    assertThat(throughTheEngine(term)).isEqualTo(term).hasSameHashCodeAs(term);
  }

  @Provide
  Arbitrary<Term> terms() {
    Arbitrary<String> names = Arbitraries.of("f", "[|]", "[]", "-", "é 😀");
    Arbitrary<Term> leaves =
        Arbitraries.oneOf(
            names.map(Term::of),
            names.map(Term::string),
            Arbitraries.bigIntegers().map(small -> Term.of(small.pow(3))),
            Arbitraries.doubles().map(Term::of));
    return Arbitraries.recursive(
        () -> leaves,
        parts ->
            Arbitraries.oneOf(
                leaves,
                parts.list().ofMaxSize(3).map(Term::of),
                Combinators.combine(names, parts.list().ofMaxSize(3))
                    .as((name, arguments) -> Term.compound(name, arguments.toArray()))),
        3);
  }

  private static Term throughTheEngine(Term term) {
    return new FromEngine().convert(ToEngine.of(term).term());
  }
}

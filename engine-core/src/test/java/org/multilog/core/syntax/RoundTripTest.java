package org.multilog.core.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.Real;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/** Whatever is written with quotes reads back as the same term. */
class RoundTripTest {
  private static final String[] NAMES = {
    "a",
    "f",
    "[]",
    "{}",
    "[|]",
    "",
    " ",
    ",",
    "|",
    ";",
    "!",
    ".",
    "..",
    "/*",
    "%",
    "-",
    "+",
    "*",
    "^",
    "**",
    "\\",
    "\\+",
    "=",
    ":-",
    "?-",
    "->",
    ":",
    "$",
    "&",
    "is",
    "mod",
    "dynamic",
    "disj",
    "e",
    "e1",
    "x1",
    "r2",
    "Inf",
    "_",
    "A",
    "it's",
    "\"",
    "`",
    "\n",
    "é",
    "É",
    "→",
    "“",
    "#",
    "#!",
    "end_of_file",
    "++",
    "done",
    "both",
    "an op",
    "~"
  };

  private final Syntax syntax = new Syntax();
  private final Var[] variables = {new Var(), new Var(), new Var()};

  RoundTripTest() {
    define(200, Fixity.YF, "++");
    define(750, Fixity.XF, "done");
    define(300, Fixity.XFY, "an op");
    define(300, Fixity.FY, "~");
    define(300, Fixity.FX, "both");
    define(650, Fixity.XFX, "both");
    define(450, Fixity.YFX, "e");
  }

  @Property(seed = "4", tries = 3000)
  void writeqReadsBack(@ForAll("terms") Term term) {
    assertReadsBack(term, TermWriter.writeq(term, syntax));
  }

  @Property(seed = "5", tries = 500, edgeCases = EdgeCasesMode.NONE)
  void writeCanonicalReadsBack(@ForAll("terms") Term term) {
    assertReadsBack(term, TermWriter.write(term, syntax, WriteOptions.canonical(term)));
  }

  @Property(seed = "6", tries = 500, edgeCases = EdgeCasesMode.NONE)
  void portrayedClausesReadBack(@ForAll("terms") Term head, @ForAll("terms") Term body) {
    Term clause = Struct.of(Functor.CLAUSE, head, body);
    String text = ClauseWriter.write(clause, syntax);
    assertThat(Terms.isVariant(TermReader.parse(text, syntax).term(), clause)).as(text).isTrue();
  }

  @Property(seed = "7", tries = 2000)
  void floatsReadBack(@ForAll long bits) {
    Real real = new Real(Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L));
    assertThat(NumberScanner.parse(NumberText.of(real))).isEqualTo(real);
  }

  @Provide
  Arbitrary<Term> terms() {
    return Arbitraries.recursive(this::leaves, this::compounds, 0, 4);
  }

  private Arbitrary<Term> leaves() {
    Arbitrary<String> text = Arbitraries.strings().all().ofMaxLength(4);
    Arbitrary<Double> floats =
        Arbitraries.of(0.0, -0.0, 1.0, -2.5, 1e22, 1e-7, Double.NaN, Double.NEGATIVE_INFINITY);
    return Arbitraries.oneOf(
        Arbitraries.of(NAMES).map(Atom::of),
        Arbitraries.of(Atom.NIL, variables[0], variables[1], variables[2]),
        Arbitraries.integers().between(-2, 16).map(Int::of),
        Arbitraries.bigIntegers().map(value -> Num.of(value.shiftLeft(1))),
        floats.map(Real::new),
        text.map(Atom::of),
        text.map(Str::new));
  }

  private Arbitrary<Term> compounds(Arbitrary<Term> smaller) {
    Arbitrary<List<Term>> args =
        Arbitraries.oneOf(smaller, leaves()).list().ofMinSize(1).ofMaxSize(2);
    return Combinators.combine(Arbitraries.of(NAMES), args)
        .as((name, list) -> Struct.of(name, list.toArray(Term[]::new)));
  }

  private void assertReadsBack(Term term, String text) {
    Term read = TermReader.parse(TermWriter.withFullStop(text), syntax).term();
    assertThat(Terms.isVariant(read, term)).as(text).isTrue();
  }

  private void define(int priority, Fixity fixity, String name) {
    syntax.operators().define(priority, fixity, Atom.of(name));
  }
}

package org.multilog.core.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.TermReader;
import org.multilog.core.term.Atom;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Var;

class MessagesTest {
  private final Syntax syntax = new Syntax();

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '"',
      textBlock =
          """
          oops('A') ==> uncaught exception: oops('A')
          error(instantiation_error, context((is)/2, _)) ==> is/2: arguments are not sufficiently instantiated
          error(type_error(integer, a), _) ==> type error: expected integer, found a
          error(type_error(evaluable, foo/0), _) ==> arithmetic: foo/0 is not a function
          error(domain_error(io_mode, x), context(system:open/3, why)) ==> open/3: domain error: expected io mode, found x (why)
          error(existence_error(procedure, p/1), p/1) ==> unknown procedure p/1
          error(existence_error(source_sink, 'a.pl'), _) ==> file 'a.pl' does not exist
          error(permission_error(modify, static_procedure, p/1), _) ==> no permission to modify static procedure p/1
          error(evaluation_error(zero_divisor), _) ==> arithmetic: division by zero
          error(resource_error(memory), _) ==> not enough resources: memory
          error(syntax_error(x), position(2, 5, why)) ==> syntax error at line 2, column 5: why
          error(format('too many arguments'), _) ==> too many arguments
          error(mine(1), 'two\\nlines') ==> error: mine(1) (two lines)
          """)
  void describesABallInOneLine(String ball, String line) {
    assertThat(Messages.describe(TermReader.parse(ball, syntax).term(), syntax)).isEqualTo(line);
  }

  @Test
  void shortensHugeAndCyclicCulprits() {
    Var tail = new Var();
    tail.bind(Struct.cons(Atom.of("x".repeat(10_000)), tail));
    assertThat(Messages.describe(PrologError.type("list", tail).ball(), syntax))
        .startsWith("type error: expected list, found [xxx")
        .hasSizeLessThan(400);
  }
}

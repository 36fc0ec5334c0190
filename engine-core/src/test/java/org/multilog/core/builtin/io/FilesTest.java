package org.multilog.core.builtin.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.core.engine.Session;
import org.multilog.core.engine.Settings;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.spi.Permissions;
import org.multilog.core.syntax.Quoting;
import org.multilog.core.term.Atom;

/** The builtins that reach files. In each goal, {@code F} names a file that does not exist yet. */
class FilesTest {
  private final Path file;

  FilesTest(@TempDir Path directory) {
    file = directory.resolve("data.txt");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "open(F, write, W), writeq(W, 'É'(1)), write(W, .), close(W), open(F, read, R), read(R, 'É'(1))",
        "save(F, a), open(F, append, W), write(W, b), close(W), holds(F, \"ab\")",
        "save(F, abc), open(F, update, W), write(W, x), close(W), holds(F, \"xbc\")",
        "open(F, write, W), set_stream(W, buffer(false)), write(W, a), holds(F, \"a\")",
        "save(F, 'a.'), read_file_to_terms(F, [a], []), read_file_to_string(F, \"a.\", []),"
            + " read_file_to_codes(F, Codes, []), phrase_from_file(Codes, F)",
        "save(F, abc), save(F, d), holds(F, \"d\")",
        "tell(F), write(a), tell(user), tell(F), write(b), told, telling(user), holds(F, \"ab\")",
        "save(F, a), append(F), write(b), told, see(F), get_char(a), get_char(b), seen",
        "open(F, write, _, [alias(log)]), write(log, a), flush_output(log), holds(F, \"a\")",
        "open(F, write, _, [alias=log]), write(log, a), close(log, [force(true)]), holds(F, \"a\")",
        "open(F, write, W, [type(binary)]), put_byte(W, 255), set_output(W), put_byte(0), told,"
            + " open(F, read, R, [type(binary)]), peek_byte(R, 255), get_byte(R, 255),"
            + " set_input(R), peek_byte(0), get_byte(0), get_byte(-1)",
        "open(F, write, W, [encoding(utf16le)]), write(W, 'aé'), close(W),"
            + " open(F, read, R, [encoding(octet)]), read_stream_to_codes(R, [97, 0, 233, 0])",
        "save(F, 'éa'), open(F, read, R), get_char(R, _), stream_property(R, position(P)),"
            + " get_char(R, a), set_stream_position(R, P), get_char(R, a)",
        "save(F, a), open(F, read, R), stream_property(R, end_of_stream(not)), get_char(R, _),"
            + " stream_property(R, end_of_stream(at)), get_char(R, _),"
            + " stream_property(R, end_of_stream(past)), stream_property(R, file_name(F))",
        "\\+ exists_file(F), save(F, a), exists_file(F), \\+ exists_directory(F), delete_file(F),"
            + " \\+ exists_file(F), exists_directory('.')"
      })
  void succeeds(String goal) {
    assertThat(answers(Permissions.ALL, goal)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '"',
      value = {
        "open(F, read, _) ==> existence_error(source_sink, F)",
        "delete_file(F) ==> existence_error(source_sink, F)",
        "open('.', read, _) ==> permission_error(open, source_sink, '.')",
        "open('a\\0\\', read, _) ==> domain_error(source_sink, _)",
        "open(F, write, s) ==> uninstantiation_error(s)",
        "open(F, write, _, [type(x)]) ==> domain_error(stream_option, type(x))",
        "open(F, write, _, [alias(user_input)]) ==> permission_error(open, _, alias(user_input))",
        "open(F, write, W, [encoding(ascii)]), write(W, é) ==> io_error(write, _)",
        "save(F, ''), open(F, read, R, [eof_action(error)]), get_char(R, _), get_char(R, _)"
            + " ==> permission_error(input, past_end_of_stream, _)"
      })
  void raises(String goal, String error) {
    assertRaises(Permissions.ALL, goal, error);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "open(F, write, _)",
        "open(F, read, _, [])",
        "see(F)",
        "tell(F)",
        "append(F)",
        "exists_file(F)",
        "exists_directory(F)",
        "delete_file(F)"
      })
  void anEngineWithoutThePermissionRefuses(String goal) {
    assertRaises(Permissions.NONE, goal, "permission_error(open, source_sink, F)");
    assertThat(file).doesNotExist();
  }

  private void assertRaises(Permissions permissions, String goal, String error) {
    String caught = "catch((" + goal + ", fail), error(" + error + ", _), true)";
    assertThat(answers(permissions, caught)).hasSize(1);
  }

  private List<String> answers(Permissions permissions, String goal) {
    try (Session session = new Session(DisjMode.OFF, Settings.DEFAULT_MEMORY, permissions)) {
      session.consult(
          """
          save(File, Text) :- open(File, write, Out), write(Out, Text), close(Out).
          holds(File, Text) :- open(File, read, In), read_string(In, _, Text), close(In).
          """);
      return session.answers("F = " + Quoting.atom(Atom.of(file.toString())) + ", " + goal);
    }
  }
}

package org.multilog.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The example script and {@code --facts}, on files as people save them. */
class DataFilesTest {
  private static final Path SCRIPTS = Outcome.ROOT.resolve("multilog-examples/programs/scripts");
  private static final String PACK = SCRIPTS.resolve("pack.pl").toString();
  private static final String CLEAN = SCRIPTS.resolve("items.csv").toString();
  private static final String ITEMS = "items(Name, Weight, Value)";

  @TempDir Path folder;

  static List<Named<byte[]>> variants() throws IOException {
    String clean = Files.readString(Path.of(CLEAN));
    String semicolons = clean.replace(',', ';');
    return List.of(
        variant("clean", clean),
        variant("semicolons", semicolons),
        variant("tabs", clean.replace(',', '\t')),
        variant("byte order mark", "\uFEFF" + clean),
        variant("CRLF", clean.replace("\n", "\r\n")),
        variant("CR", clean.replace('\n', '\r')),
        variant("no last line end", clean.strip()),
        variant("blank rows", "\n" + clean.replace("\n", "\n \n,,\n")),
        variant("title", "Our gear\n" + clean),
        variant("padded title", "Our gear;;\n;;\n" + semicolons),
        variant("comments", "# Exported: 2024-01-01\n# By: a, b\n" + clean),
        variant("separator line", "sep=;\n" + semicolons),
        variant("quotes", clean.replaceAll("[^,\n]+", "\"$0\"")),
        variant("spaces", clean.replace(",", " , ")),
        variant("trailing separator", clean.replace("\n", ",\n")),
        variant("capital headings", clean.replace("name,weight", "NAME,Weight")),
        variant("decimal commas", semicolons.replace('.', ',').replace("1200", "1.200")),
        variant("grouped thousands", clean.replace("1200", "\"1,200\"")),
        variant("other spellings", clean.replace("1200", "1.2E+03").replace("300", "300.00")),
        variant("separate accents", Normalizer.normalize(clean, Normalizer.Form.NFD)),
        Named.of("UTF-16", clean.replace(',', '\t').getBytes(UTF_16)),
        Named.of("UTF-16 without a mark", clean.getBytes(UTF_16LE)),
        Named.of("Windows-1252", clean.getBytes(Charset.forName("windows-1252"))),
        variant(
            "JSON Lines",
            clean
                .substring(clean.indexOf('\n') + 1)
                .replaceAll("(.*),(.*),(.*)", "{\"name\":\"$1\",\"weight\":$2,\"value\":$3}")));
  }

  private static Named<byte[]> variant(String name, String text) {
    return Named.of(name, text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void eachVariantGivesTheSameFactsAndTheSameBestAnswer(byte[] bytes) throws IOException {
    String file = Files.write(folder.resolve("items.csv"), bytes).toString();
    String facts = bytes[0] == '{' ? "items(name, weight, value)=" + file : file;

    assertThat(Outcome.of("script", PACK, "--capacity", "8", file))
        .isEqualTo(Outcome.printed("3150: [tent,stove,café,camera]\n"));
    assertThat(Outcome.solve(ITEMS, "--facts", facts))
        .isEqualTo(Outcome.solve(ITEMS, "--facts", CLEAN))
        .extracting(Outcome::out)
        .asString()
        .startsWith("Name = tent, Weight = 4.5, Value = 1200\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          t.csv   | a,b/x,1/y,n-a       | 3: 'n-a' in column 'b' is not a number
          t.csv   | a,b/x,1/y           | 3: this row has 1 field, but the table has 2
          t.csv   | a,b/x,1/y,2/z,3,4   | 4: this row has 3 fields, but the table has 2
          t.csv   | a,b/"x,1/y,2        | 2: a quote opens here and is never closed
          t.csv   | a,b/"x"y,1          | 2: text follows the closing quote
          t.csv   | a;b/x;1.200         | 2: '1.200' in column 'b' is ambiguous
          t.csv   | a;b/x;1,5/y;2,5/z;3.5 | 4: '3.5' in column 'b' has another decimal mark
          t.csv   | x,1/y,2             | 1: the heading '1' looks like data
          t.csv   | a,b/x,1/Total,1     | 3: the last row looks like totals
          t.csv   | a;b,c/x;y,z         | 1: fields may be separated by ',' or by ';'
          t.csv   | /                   | 1: the file has no rows
          t.jsonl | {"a":1}/{"a" 2}     | 2: expected a colon after the key, found '2'
          t.jsonl | {"a":1}/3           | 2: a record must be a JSON object
          """)
  void aFaultyFileIsRefusedWithItsLineAndCause(String name, String lines, String message)
      throws IOException {
    String file = Files.writeString(folder.resolve(name), lines.replace('/', '\n')).toString();

    Outcome outcome = Outcome.solve("true", "--facts", file);

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(file + ":" + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          t                  | a;b/x;1.200     | decimal(comma) | x-1200
          t                  | a;b/x;1.200     | decimal(point) | x-1.2
          t                  | x,1/y,2         | header(false)  | x-1, y-2
          t                  | a,2024/x,1      | header(true)   | x-1
          t                  | a,b/x,1/Total,1 | footer(1)      | x-1
          t                  | a;b,c/x;y,z     | separator(;)   | x-'y,z'
          t                  | a,b/007,/12,1   | ``             | '007'-'', '12'-1
          t(unit_price, 1:text) | id,x,Unit price/7,y,2 | ``    | 2-'7'
          """)
  void templatesAndOptionsSettleWhatAFileLeavesOpen(
      String template, String lines, String options, String pairs) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), lines.replace('/', '\n'));

    assertThat(
            Outcome.solve(
                "findall(_A-_B, t(_A, _B), Pairs)",
                "--facts",
                template + "=" + file,
                "--facts-options",
                options))
        .isEqualTo(Outcome.printed("Pairs = [" + pairs.replace(", ", ",") + "]\n"));
  }

  @Test
  void directivesSeeTheFactsOfSeveralFiles() throws IOException {
    Path json = Files.writeString(folder.resolve("Sold items.json"), "[{\"n\":2,\"id\":\"rope\"}]");
    Path program =
        Files.writeString(
            folder.resolve("p.pl"), ":- sold_items(I, N), items(I, W, _), print(N*W).");

    assertThat(Outcome.of("run", program.toString(), "--facts", CLEAN, "--facts", json.toString()))
        .isEqualTo(Outcome.printed("2*2"));
  }

  @Test
  void programsReadAndWriteFiles() {
    String goal =
        """
        directory_file_path('%s', 'a/b', _Folder), make_directory_path(_Folder),
        directory_file_path(_Folder, 'x.tsv', _File), csv_write_file(_File, [r(1, 'a,b')]),
        size_file(_File, Size), directory_file_path(_Folder, '*.t?v', _Pattern),
        expand_file_name(_Pattern, [_File]), csv_read_file(_File, Rows),
        catch(phrase_from_file(("1\\t", syntax_error(x)), _File), error(_, file(_, Line, Column, _)),
              true)\
        """;

    assertThat(Outcome.solve(goal.formatted(folder.toString().replace('\\', '/'))))
        .isEqualTo(Outcome.printed("Size = 7, Rows = [row(1,'a,b')], Line = 1, Column = 2\n"));
  }
}

package org.multilog.core.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void decodesUnicodeWithAndWithoutAMark(String encoding) {
    String text = "name('Zoë', \"€ 😀\").\n".repeat(1000);
    assertThat(decoded(text, encoding)).isEqualTo(text);
    assertThat(decoded(BYTE_ORDER_MARK + text, encoding)).isEqualTo(text);
  }

  @Test
  void takesWhatIsNotUtf8AsWindows1252() {
    String text = "price('café', “5 €”). % é";
    assertThat(decoded(text, "windows-1252")).isEqualTo(text);
  }

  @Test
  void endsLinesInOneWay() {
    assertThat(decoded("a.\r\nb.\rc.\nd.", "UTF-8")).isEqualTo("a.\nb.\nc.\nd.");
  }

  @Test
  void decodesTinyFiles() {
    assertThat(decoded("", "UTF-8")).isEmpty();
    assertThat(decoded(BYTE_ORDER_MARK, "UTF-8")).isEmpty();
    assertThat(decoded("a.", "UTF-16LE")).isEqualTo("a.");
  }

  private static String decoded(String text, String encoding) {
    return TextDecoder.decodeSource(text.getBytes(Charset.forName(encoding)));
  }
}

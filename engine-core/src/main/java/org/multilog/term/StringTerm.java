package org.multilog.term;

import java.util.Objects;

/** A Prolog string, which is written in double quotes. */
public final class StringTerm implements Term {
  private final String text;

  StringTerm(String text) {
    this.text = Objects.requireNonNull(text, "text");
  }

  @Override
  public String asString() {
    return text;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof StringTerm that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return ToEngine.of(this).toString();
  }
}

package org.multilog.term;

import java.math.BigInteger;
import java.util.List;

/**
 * An immutable Prolog term. Two terms are equal when they are written alike, and {@code toString}
 * writes a term as {@code writeq/1} does with the standard operators.
 *
 * <p>A later release may add kinds of term, so a switch over them should have a default.
 *
 * <p>Each {@code as} method throws an {@link IllegalArgumentException} if the term is not of its
 * kind.
 */
public sealed interface Term
    permits AtomTerm,
        CompoundTerm,
        FloatTerm,
        IntegerTerm,
        ListTerm,
        RationalTerm,
        StringTerm,
        VariableTerm {

  /**
   * The term for a Java value.
   *
   * <ul>
   *   <li>A term is itself, and a number is an integer or a float. A {@code BigDecimal} is exact:
   *       an integer or a fraction.
   *   <li>Text, a character and a boolean are atoms; an enum constant is its name in lower case.
   *   <li>An array and an {@link Iterable} are lists. A map is a list of {@code Key-Value} pairs.
   *   <li>A record is a compound: {@code new StaffMember("ann", 3)} is {@code staff_member(ann,3)}.
   *   <li>A {@code UUID} and a value of {@code java.time} are atoms of their standard text.
   *   <li>An {@code Optional} is its value. An empty one, and a null field, are {@code @(null)}.
   * </ul>
   *
   * <p>{@link Conversions} adds rules of your own.
   *
   * @throws IllegalArgumentException if the value, or a part of it, is of another type, or is null
   *     and not a field of a record
   */
  static Term of(Object value) {
    return Conversions.standard().toTerm(value);
  }

  /** The atom with this name. */
  static AtomTerm atom(String name) {
    return new AtomTerm(name);
  }

  /** The Prolog string with this text. */
  static StringTerm string(String text) {
    return new StringTerm(text);
  }

  /** A variable. Within one term or one query, variables of the same name are the same. */
  static VariableTerm variable(String name) {
    return new VariableTerm(name);
  }

  /** The list of these elements, each converted as by {@link #of}. */
  static ListTerm list(Object... elements) {
    return new ListTerm(JavaValues.toTerms(elements));
  }

  /**
   * The compound of these arguments, each converted as by {@link #of}. A {@code '[|]'/2} whose tail
   * is a list is itself a {@link ListTerm}.
   */
  static Term compound(String name, Object... arguments) {
    Term[] terms = JavaValues.toTerms(arguments);
    if (terms.length == 2 && name.equals("[|]") && terms[1] instanceof ListTerm tail) {
      return tail.prepend(terms[0]);
    }
    return new CompoundTerm(name, terms);
  }

  /** The value of an integer that fits an {@code int}. */
  default int asInt() {
    throw mismatch("an integer");
  }

  /** The value of an integer that fits a {@code long}. */
  default long asLong() {
    throw mismatch("an integer");
  }

  /** The value of an integer. */
  default BigInteger asBigInteger() {
    throw mismatch("an integer");
  }

  /** The value of a float, or the nearest to that of another number. */
  default double asDouble() {
    throw mismatch("a number");
  }

  /** The text of an atom or a string, without quotes. */
  default String asString() {
    throw mismatch("an atom or a string");
  }

  /** The elements of a list, unmodifiable. */
  default List<Term> asList() {
    throw mismatch("a list");
  }

  /** The elements of a list, each converted as by {@link #as}. */
  default <T> List<T> asList(Class<T> elementType) {
    return asList().stream().map(element -> element.as(elementType)).toList();
  }

  /** This term as a compound. */
  default CompoundTerm asCompound() {
    throw mismatch("a compound");
  }

  /**
   * The Java value of this type that {@link #of} would turn into this term. A record takes any
   * compound with as many arguments as it has components, whatever its name. The elements of a
   * plain {@code List.class}, {@code Map.class} and their like stay terms.
   */
  default <T> T as(Class<T> type) {
    return Conversions.standard().fromTerm(this, type);
  }

  private RuntimeException mismatch(String expected) {
    return JavaValues.mismatch(expected, this);
  }
}

package org.multilog.core.term;

/** A field of a Java record cannot be converted. The cause says why. */
public final class FieldRefusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private FieldRefusal(Class<?> record, String field, IllegalArgumentException cause) {
    super(
        "the field "
            + field
            + " of the record "
            + record.getSimpleName()
            + ": "
            + cause.getMessage(),
        cause);
  }

  /** A refusal with the name of the innermost field that it concerns. */
  public static FieldRefusal of(Class<?> record, String field, IllegalArgumentException refusal) {
    return refusal instanceof FieldRefusal named ? named : new FieldRefusal(record, field, refusal);
  }
}

package org.multilog.core.jvm;

/** The instructions of the JVM that are used, by their numbers in its specification. */
public final class Opcodes {
  public static final int LOAD_INT = 21;
  public static final int LOAD_LONG = 22;
  public static final int LOAD_ELEMENT = 50;
  public static final int STORE_INT = 54;
  public static final int STORE_LONG = 55;
  public static final int STORE_ELEMENT = 83;
  public static final int DUPLICATE = 89;
  public static final int AND = 126;
  public static final int COMPARE_LONGS = 148;
  public static final int IF_ZERO = 153;
  public static final int IF_NOT_ZERO = 154;
  public static final int IF_NEGATIVE = 155;
  public static final int IF_NOT_NEGATIVE = 156;
  public static final int IF_POSITIVE = 157;
  public static final int IF_NOT_POSITIVE = 158;
  public static final int IF_INTS_EQUAL = 159;
  public static final int GO_TO = 167;
  public static final int RETURN_OBJECT = 176;

  static final int PUSH_SHORT = 17;
  static final int PUSH_LONG = 20;
  static final int LOAD = 25;
  static final int STORE = 58;
  static final int RETURN = 177;
  static final int GET_STATIC = 178;
  static final int PUT_STATIC = 179;
  static final int INVOKE_SPECIAL = 183;
  static final int INVOKE_STATIC = 184;
  static final int NEW = 187;
  static final int NEW_ARRAY = 189;
  static final int CHECK_CAST = 192;

  private Opcodes() {}
}

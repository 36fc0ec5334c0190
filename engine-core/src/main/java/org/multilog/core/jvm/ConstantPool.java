package org.multilog.core.jvm;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** The constants of a class file. Each method gives the index of its constant. */
final class ConstantPool {
  static final int FIELD = 9;
  static final int METHOD = 10;

  private static final int TEXT = 1;
  private static final int LONG = 5;
  private static final int CLASS = 7;
  private static final int NAME_AND_TYPE = 12;

  private final Bytes bytes = new Bytes();
  private final Map<String, Integer> indexes = new HashMap<>();
  private int count = 1;

  /** Only names of classes and members go in, and those are ASCII. */
  int text(String text) {
    Bytes entry = new Bytes().put8(TEXT).put16(text.length());
    for (int i = 0; i < text.length(); i++) {
      entry.put8(text.charAt(i));
    }
    return add(entry, 1);
  }

  int type(String internalName) {
    return add(new Bytes().put8(CLASS).put16(text(internalName)), 1);
  }

  int number(long value) {
    return add(new Bytes().put8(LONG).put32((int) (value >> 32)).put32((int) value), 2);
  }

  int member(int kind, String owner, String name, String descriptor) {
    int signature =
        add(new Bytes().put8(NAME_AND_TYPE).put16(text(name)).put16(text(descriptor)), 1);
    return add(new Bytes().put8(kind).put16(type(owner)).put16(signature), 1);
  }

  void writeTo(Bytes file) {
    file.put16(count).put(bytes);
  }

  private int add(Bytes entry, int width) {
    String key = new String(entry.toArray(), StandardCharsets.ISO_8859_1);
    Integer known = indexes.putIfAbsent(key, count);
    if (known != null) {
      return known;
    }
    bytes.put(entry);
    count += width;
    return count - width;
  }
}

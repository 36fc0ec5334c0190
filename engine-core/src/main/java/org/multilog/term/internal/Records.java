package org.multilog.term.internal;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Takes records apart and builds them, by reflection. */
final class Records {
  private static final Pattern WORD_BORDER = Pattern.compile("(?<=[\\p{Ll}\\d])(?=\\p{Lu})");

  private Records() {}

  static String functorName(Record record) {
    String name = record.getClass().getSimpleName();
    return WORD_BORDER.matcher(name).replaceAll("_").toLowerCase(Locale.ROOT);
  }

  static List<Object> components(Record record) {
    List<Object> values = new ArrayList<>();
    try {
      for (RecordComponent component : record.getClass().getRecordComponents()) {
        values.add(opened(component.getAccessor()).invoke(record));
      }
    } catch (ReflectiveOperationException e) {
      throw refusal(record.getClass(), e);
    }
    return values;
  }

  static Object construct(Class<?> type, Object[] values) {
    Class<?>[] parameters =
        Arrays.stream(type.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    try {
      return opened(type.getDeclaredConstructor(parameters)).newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw refusal(type, e);
    }
  }

  private static <T extends AccessibleObject> T opened(T member) {
    member.trySetAccessible();
    return member;
  }

  private static RuntimeException refusal(Class<?> type, ReflectiveOperationException failure) {
    if (failure instanceof InvocationTargetException
        && failure.getCause() instanceof RuntimeException own) {
      return own;
    }
    return new IllegalArgumentException(
        "cannot reach the record " + type.getName() + ": open its package to org.multilog",
        failure);
  }
}

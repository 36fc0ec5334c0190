package org.multilog.term;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes records apart and builds them, by reflection. */
final class Records {
  private static final Pattern WORD_BORDER =
      Pattern.compile("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

  // Reflection is slow, and facts come by the million. The values are of the JDK's classes only, so
  // that a record's class does not keep this library's class loader alive.
  private static final ClassValue<String> NAMES =
      new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
          return WORD_BORDER.matcher(type.getSimpleName()).replaceAll("_").toLowerCase(Locale.ROOT);
        }
      };

  private static final ClassValue<List<Method>> ACCESSORS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          return Arrays.stream(type.getRecordComponents())
              .map(part -> opened(part.getAccessor()))
              .toList();
        }
      };

  private Records() {}

  static String functorName(Class<?> record) {
    return NAMES.get(record);
  }

  static List<String> fieldNames(Class<?> record) {
    return ACCESSORS.get(record).stream().map(Method::getName).toList();
  }

  static List<Object> components(Record record) {
    List<Object> values = new ArrayList<>();
    try {
      for (Method accessor : ACCESSORS.get(record.getClass())) {
        values.add(accessor.invoke(record));
      }
    } catch (ReflectiveOperationException e) {
      throw refusal(record.getClass(), e);
    }
    return values;
  }

  static Object construct(Class<?> type, @Nullable Object[] values) {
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

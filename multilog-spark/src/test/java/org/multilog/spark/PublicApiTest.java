package org.multilog.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever is public in this package is a promise, so a change to it must be deliberate. */
class PublicApiTest {
  @Test
  void matchesTheRecordedList() throws Exception {
    List<String> api = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/main/java/org/multilog/spark"))) {
      for (String name : files.map(file -> file.getFileName().toString()).sorted().toList()) {
        if (Character.isUpperCase(name.charAt(0))) {
          describe(Class.forName("org.multilog.spark." + name.replace(".java", "")), api);
        }
      }
    }
    Files.write(Path.of("target", "public-api.txt"), api);
    assertThat(api)
        .as("the API has changed; if that is meant, copy target/public-api.txt")
        .isEqualTo(Files.readAllLines(Path.of("public-api.txt")));
  }

  private static void describe(Class<?> type, List<String> api) {
    api.add(type.toGenericString() + " " + List.of(type.getInterfaces()));
    Stream.<Executable>concat(
            Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(member -> Modifier.isPublic(member.getModifiers()))
        .map(member -> "  " + member.toGenericString().replace(type.getName() + ".", ""))
        .sorted()
        .forEach(api::add);
  }
}

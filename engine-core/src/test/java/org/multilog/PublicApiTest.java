package org.multilog;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever is exported is a promise, so a change to it must be deliberate. */
class PublicApiTest {
  private static final Set<String> EXPORTED = Set.of("org.multilog", "org.multilog.term");
  private static final Path RECORDED = Path.of("public-api.txt");
  private static final Path FOUND = Path.of("target", "public-api.txt");

  private static final List<String> API =
      new ClassFileImporter()
              .withImportOption(new ImportOption.DoNotIncludeTests())
              .importPackages("org.multilog")
              .stream()
              .filter(type -> EXPORTED.contains(type.getPackageName()))
              .map(JavaClass::reflect)
              .filter(type -> Modifier.isPublic(type.getModifiers()))
              .sorted(Comparator.comparing(Class::getName))
              .flatMap(PublicApiTest::describe)
              .toList();

  @Test
  void matchesTheRecordedList() throws IOException {
    Files.write(FOUND, API);

    assertThat(API)
        .as("the API has changed; if that is meant, copy %s to %s", FOUND, RECORDED)
        .containsExactlyElementsOf(Files.readAllLines(RECORDED));
  }

  @Test
  void showsNoInternalType() {
    assertThat(API).noneMatch(line -> line.contains("core.") || line.contains("internal."));
  }

  private static Stream<String> describe(Class<?> type) {
    List<String> members = new ArrayList<>();
    Stream.<Executable>concat(
            Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(member -> !member.isSynthetic())
        .forEach(member -> members.add(member.toGenericString()));
    Stream.of(type.getDeclaredFields()).map(Field::toGenericString).forEach(members::add);
    List<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .map(supertype -> supertype.getTypeName())
            .toList();
    String kind =
        type.isInterface()
            ? "interface"
            : Modifier.isFinal(type.getModifiers()) ? "final class" : "class";
    return Stream.concat(
            Stream.of(kind + " " + type.getName() + " " + supertypes),
            members.stream()
                .filter(member -> member.startsWith("public ") || member.startsWith("protected "))
                .map(member -> "  " + member.replace(type.getName() + ".", ""))
                .sorted())
        .map(line -> line.replaceAll("java\\.(lang|util)\\.(?=[A-Z])", ""));
  }
}

package org.multilog.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.multilog.core.sld.DisjMode;

/** Runs every script in the folder {@code cases}. Warnings while loading one are faults too. */
class ScriptTest {
  @TestFactory
  List<DynamicContainer> interpreted() throws IOException, URISyntaxException {
    return scripts(DisjMode.OFF, Engine.HOT_CALLS);
  }

  @TestFactory
  List<DynamicContainer> compiledAtOnce() throws IOException, URISyntaxException {
    return scripts(DisjMode.OFF, 1);
  }

  @TestFactory
  List<DynamicContainer> withEveryChoiceInLanes() throws IOException, URISyntaxException {
    return scripts(DisjMode.ALL, Engine.HOT_CALLS);
  }

  private List<DynamicContainer> scripts(DisjMode mode, int hotCalls)
      throws IOException, URISyntaxException {
    Path folder = Path.of(Objects.requireNonNull(getClass().getResource("/cases")).toURI());
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(Files::isRegularFile)
          .sorted()
          .map(file -> tests(file, new Session(mode, hotCalls)))
          .toList();
    }
  }

  private static DynamicContainer tests(Path file, Session session) {
    Script script = new Script(file, session);
    List<String> warnings = script.warnings();
    List<DynamicTest> tests = new ArrayList<>();
    tests.add(DynamicTest.dynamicTest("loads cleanly", () -> assertThat(warnings).isEmpty()));
    for (Script.Case each : script.cases()) {
      String name = file.getFileName() + " " + each.name();
      tests.add(
          DynamicTest.dynamicTest(name, () -> assertThat(script.fault(each)).as(name).isEmpty()));
    }
    assertThat(tests).as("the tests of %s", file).hasSizeGreaterThan(1);
    return DynamicContainer.dynamicContainer(file.getFileName().toString(), tests);
  }
}

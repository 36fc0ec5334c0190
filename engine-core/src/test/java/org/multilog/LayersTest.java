package org.multilog;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Packages depend one way: terms at the bottom, two machines side by side, and the API on top. */
class LayersTest {
  private static final List<String> SHARED =
      core("tuning", "jvm", "term", "spi", "region", "arith");
  private static final List<String> SEQUENTIAL =
      core("syntax", "io", "db", "view", "sld", "builtin", "tabling", "load");
  private static final List<String> MULTI = core("analysis", "profile", "lane", "plan", "multi");
  private static final List<String> STRATEGIES = core("strategy", "unit", "coalp");
  private static final List<String> CONSTRAINTS = core("fd");
  private static final List<String> TOP =
      List.of(
          "org.multilog.core.engine..",
          "org.multilog.term..",
          "org.multilog",
          "org.multilog.cluster..");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.multilog");

  @Test
  void theSequentialSideTouchesOnlyTheLayersBeneathIt() {
    assertEachTouchesOnlyEarlierOnes(SHARED, SEQUENTIAL);
  }

  @Test
  void theMultiSideTouchesOnlyTheLayersBeneathIt() {
    assertEachTouchesOnlyEarlierOnes(SHARED, MULTI);
  }

  @Test
  void aStrategyKnowsNeitherTheEngineNorAnotherStrategy() {
    for (String strategy : STRATEGIES) {
      assertTouchesOnly(
          strategy,
          Stream.of(SHARED, SEQUENTIAL, MULTI, core("strategy"), List.of(strategy))
              .flatMap(List::stream));
    }
  }

  @Test
  void constraintsRunLaneProgramsButKnowNoPlanner() {
    assertTouchesOnly(
        CONSTRAINTS.get(0),
        Stream.of(SHARED, SEQUENTIAL, core("lane"), CONSTRAINTS).flatMap(List::stream));
  }

  @Test
  void theFlatSolverKnowsNoMachine() {
    assertEachTouchesOnlyEarlierOnes(
        SHARED, core("fd.domain", "fd.solver", "fd.propagator", "fd.search"));
  }

  @Test
  void theEngineDoesNotKnowTheApi() {
    noClasses()
        .that()
        .resideInAPackage("org.multilog.core..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.multilog", "org.multilog.term..", "org.multilog.cluster..")
        .check(CLASSES);
  }

  @Test
  void valuesBelongToNoEngine() {
    assertTouchesOnly(
        "org.multilog.term..",
        Stream.concat(core("term", "syntax").stream(), Stream.of("org.multilog.term..")));
  }

  /** The parts of the sequential machine all work on its registers, and so count as one. */
  @Test
  void noPackagesFormACycle() {
    slices()
        .matching("org.multilog.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            resideInAPackage("org.multilog.core.sld.."),
            resideInAPackage("org.multilog.core.sld.."))
        .check(CLASSES);
  }

  @Test
  void everyPackageHasALayer() {
    classes()
        .should()
        .resideInAnyPackage(
            Stream.of(SHARED, SEQUENTIAL, MULTI, STRATEGIES, CONSTRAINTS, TOP)
                .flatMap(List::stream)
                .toArray(String[]::new))
        .check(CLASSES);
  }

  private static void assertEachTouchesOnlyEarlierOnes(List<String> bottom, List<String> top) {
    List<String> layers = Stream.concat(bottom.stream(), top.stream()).toList();
    for (int i = 0; i < layers.size(); i++) {
      assertTouchesOnly(layers.get(i), layers.subList(0, i + 1).stream());
    }
  }

  private static void assertTouchesOnly(String layer, Stream<String> allowed) {
    Stream<String> libraries =
        core("jvm").contains(layer)
            ? Stream.of("java..", "org.jspecify..", "org.objectweb.asm..")
            : Stream.of("java..", "org.jspecify..");
    classes()
        .that()
        .resideInAPackage(layer)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(Stream.concat(allowed, libraries).toArray(String[]::new))
        .check(CLASSES);
  }

  private static List<String> core(String... names) {
    return Stream.of(names).map(name -> "org.multilog.core." + name + "..").toList();
  }
}

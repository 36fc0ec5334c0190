package org.multilog.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jocl.LibUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.multilog.opencl.driver.DriverGate;

/** What an application sees that was started with no special flag, on a good or a bad machine. */
@EnabledOnOs(OS.LINUX)
class HostJvmTest {
  private static final String PROGRAM = EmbeddingProgram.class.getName();

  @TempDir private Path directory;

  @BeforeEach
  void requireDevice() {
    TestDevice.require();
  }

  private String run(Map<String, String> environment) throws Exception {
    return PlainJvm.run(directory, environment, "-cp", PlainJvm.CLASS_PATH, PROGRAM);
  }

  private static String entries(Predicate<String> wanted) {
    return Stream.of(PlainJvm.CLASS_PATH.split(File.pathSeparator))
        .filter(wanted)
        .collect(Collectors.joining(File.pathSeparator));
  }

  @Test
  void worksOnTheModulePath() throws Exception {
    String modules =
        entries(entry -> entry.matches(".*(/classes|/(engine-core|jocl|jna)-[^/]*jar)"));
    // Only the program joins the module: the other test classes would split a package.
    String file = PROGRAM.replace('.', '/') + ".class";
    Files.createDirectories(directory.resolve(file).getParent());
    Files.copy(getClass().getClassLoader().getResourceAsStream(file), directory.resolve(file));
    String patch = "org.multilog.gpu=" + directory;
    assertThat(
            PlainJvm.run(
                directory,
                Map.of(),
                "--enable-native-access=jocl,com.sun.jna",
                "-p",
                modules,
                "--patch-module",
                patch,
                "-m",
                "org.multilog.gpu/" + PROGRAM))
        .isEqualTo("computed 7 and 0\nintact\n");
  }

  @Test
  void signalsStillWorkAfterABuild() throws Exception {
    assertThat(run(Map.of("POCL_CACHE_DIR", directory.toString())))
        .isEqualTo("computed 7 and 0\nintact\n");
  }

  @Test
  void theJvmFindsItsOwnHandlersInPlace() throws Exception {
    String printed =
        PlainJvm.run(directory, Map.of(), "-Xcheck:jni", "-cp", PlainJvm.CLASS_PATH, PROGRAM);
    assertThat(printed).contains("intact").doesNotContain("handler");
  }

  @Test
  void refusesWithTheCureWhereItCannotGuard() throws Exception {
    String withoutJna = entries(entry -> !entry.contains("jna-"));
    assertThat(PlainJvm.run(directory, Map.of(), "-cp", withoutJna, PROGRAM))
        .contains("LD_PRELOAD=", "libjsig.so", "intact");
  }

  @Test
  void aTruncatedLibraryInTheTemporaryFolderDoesNoHarm() throws Exception {
    String name = LibUtils.createLibraryFileName(LibUtils.createPlatformLibraryName("JOCL_2_0_6"));
    try (InputStream library = LibUtils.class.getResourceAsStream("/lib/" + name)) {
      Files.write(directory.resolve(name), library.readNBytes(4096));
    }
    String temporary = "-Djava.io.tmpdir=" + directory;
    assertThat(PlainJvm.run(directory, Map.of(), temporary, "-cp", PlainJvm.CLASS_PATH, PROGRAM))
        .isEqualTo("computed 7 and 0\nintact\n");
  }

  /** Ends while a thread is in a driver for ever. */
  static final class HungProgram {
    public static void main(String[] arguments) {
      CompletableFuture<Void> entered = new CompletableFuture<>();
      DriverGate.background()
          .execute(
              () ->
                  DriverGate.inside(
                      () -> entered.complete(null) && new CompletableFuture<Boolean>().join()));
      entered.join();
      System.out.println("ending");
    }
  }

  @Test
  void aDriverThatHangsDoesNotKeepTheProcessAlive() throws Exception {
    String program = HungProgram.class.getName();
    assertThat(PlainJvm.run(directory, Map.of(), "-cp", PlainJvm.CLASS_PATH, program))
        .isEqualTo("ending\n");
  }

  /** Its loops end after 65,535 turns, with no error. */
  @Test
  void refusesLlvmpipeAndSaysWhy() throws Exception {
    Path rusticl = Path.of("/etc/OpenCL/vendors/rusticl.icd");
    if (!Files.exists(rusticl)) {
      TestDevice.skipUnlessInCi("rusticl is not installed");
    }
    assertThat(run(Map.of("OCL_ICD_VENDORS", rusticl.toString(), "RUSTICL_ENABLE", "llvmpipe")))
        .contains("llvmpipe", "it ended a loop of 100000 turns after 65535", "intact");
  }

  @Test
  void saysThatThereIsNoDriver() throws Exception {
    Path vendors = Files.createDirectory(directory.resolve("vendors"));
    assertThat(run(Map.of("OCL_ICD_VENDORS", vendors.toString())))
        .contains("no OpenCL driver", "intact");
  }

  @Test
  void saysThatThereIsNoLoader() throws Exception {
    // A library that cannot be loaded hides the real one from the child.
    Files.createFile(directory.resolve("libOpenCL.so"));
    Files.createFile(directory.resolve("libOpenCL.so.1"));
    assertThat(run(Map.of("LD_LIBRARY_PATH", directory.toString())))
        .contains("the OpenCL loader is not installed", "intact");
  }
}

package org.multilog.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A second implementation of OpenCL, which prints every invalid access and every race. */
class OclgrindTest {
  private static final Path LIBRARY = Path.of("/usr/lib/oclgrind/liboclgrind-rt-icd.so");

  @Test
  void tinyWorkloadsAreRightAndNothingIsReported(@TempDir Path directory) throws Exception {
    if (!Files.exists(LIBRARY)) {
      TestDevice.skipUnlessInCi("Oclgrind is not installed");
    }
    Path vendors = Files.createDirectory(directory.resolve("vendors"));
    Files.writeString(vendors.resolve("oclgrind.icd"), LIBRARY + "\n");
    Map<String, String> environment =
        Map.of(
            "OCL_ICD_VENDORS",
            vendors.toString(),
            "OCLGRIND_DATA_RACES",
            "1",
            "OCLGRIND_CHECK_API",
            "1");
    Path programs = Path.of(System.getProperty("multilog.root"), "multilog-examples", "programs");
    String printed =
        PlainJvm.run(
            directory,
            environment,
            "-cp",
            PlainJvm.CLASS_PATH,
            WorkloadProgram.class.getName(),
            programs.toString());
    assertThat(printed).isEqualTo("right\n".repeat(12));
  }
}

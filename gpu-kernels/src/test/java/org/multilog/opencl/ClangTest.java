package org.multilog.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.core.lane.LaneSamples;
import org.multilog.opencl.driver.Driver;
import org.multilog.opencl.driver.Hardware;
import org.multilog.opencl.driver.Shape;

/** Every kernel and every operation compiles for the GPUs that no test machine has. */
class ClangTest {
  private static final Path CLANG = Path.of("/usr/bin/clang");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--target=amdgcn-amd-amdhsa -mcpu=gfx1030 -nogpulib",
        "--target=nvptx64-nvidia-nvcl -march=sm_70"
      })
  void kernelsCompile(String target, @TempDir Path directory) throws Exception {
    TestDevice.require();
    if (!Files.exists(CLANG)) {
      TestDevice.skipUnlessInCi("clang is not installed");
    }
    Hardware gpu = TestDevice.described("GPU", Hardware.Kind.DISCRETE, 1 << 30, true, null);
    Files.writeString(
        directory.resolve("kernels.cl"),
        KernelSource.prelude(gpu, new Shape(1, 128, 128, 64))
            + KernelSource.TREE
            + KernelSource.interpreter(true)
            + "#define run fused\n"
            + KernelSource.fused(LaneSamples.program(LaneSamples.FOR_DEVICES)));
    List<String> command = new ArrayList<>(List.of(CLANG.toString(), "-O1", "-S", "kernels.cl"));
    command.addAll(List.of((target + " " + Driver.OPTIONS).split(" ")));
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.environment().remove("LD_PRELOAD");
    Process clang = builder.redirectErrorStream(true).start();
    String printed = new String(clang.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(clang.waitFor()).as(printed).isZero();
    assertThat(directory.resolve("kernels.s")).content().contains("fused", "export_answers");
  }
}

package org.multilog.cli.bench;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.multilog.Device;

/** Describes this machine, with nothing that identifies it or its user. */
final class MachineDescription {
  private static final long SAMPLE_NANOS = 200_000_000;

  private MachineDescription() {}

  static Map<String, String> describe(List<Device> devices, String chosenDevice, double load) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Processor", processor());
    facts.put("Cores", Integer.toString(Runtime.getRuntime().availableProcessors()));
    facts.put("SIMD", simd());
    facts.put("Other load", load < 0 ? "unknown" : Math.round(100 * load) + "%");
    facts.put("System", System.getProperty("os.name") + ", " + System.getProperty("os.arch"));
    facts.put("Java", System.getProperty("java.vm.name") + " " + Runtime.version());
    facts.put("Java vendor", System.getProperty("java.vendor"));
    facts.put("Java heap", (Runtime.getRuntime().maxMemory() >> 20) + " MB");
    int index = 0;
    for (Device device : devices) {
      String state = device.problem().map(why -> "unusable: " + why).orElse("passed its self-test");
      String details = device.details().isEmpty() ? "" : device.details() + "; ";
      facts.put("OpenCL device " + index++, device.name() + ": " + details + state);
    }
    facts.put("Device chosen", chosenDevice.isEmpty() ? "the best" : chosenDevice);
    String version = MachineDescription.class.getPackage().getImplementationVersion();
    facts.put("MultiLog", Objects.requireNonNullElse(version, "unpackaged"));
    facts.put("Date", LocalDate.now(ZoneOffset.UTC).toString());
    return facts;
  }

  /** The share of the processor that is busy while this thread sleeps, or less than 0. */
  static double otherLoad() {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    // Each reading covers the time since the one before.
    system.getCpuLoad();
    system.getProcessCpuLoad();
    LockSupport.parkNanos(SAMPLE_NANOS);
    double all = system.getCpuLoad();
    return all >= 0 ? Math.max(0, all - Math.max(0, system.getProcessCpuLoad())) : -1;
  }

  /** What the JVM's compiler makes of a loop, which can be less than the processor has. */
  private static String simd() {
    int bytes = flag("MaxVectorSize");
    if (bytes < 0) {
      return "unknown";
    } else if (flag("UseSuperWord") == 0 || flag("TieredStopAtLevel") < 4) {
      return "none, since the JVM's vectorising compiler is off";
    }
    String name =
        switch (flag("UseAVX")) {
          case -1 -> flag("UseSVE") > 0 ? "SVE, " : flag("UseSVE") == 0 ? "NEON, " : "";
          case 0 -> "SSE, ";
          case 1 -> "AVX, ";
          case 2 -> "AVX2, ";
          default -> "AVX-512, ";
        };
    return name + "vectors of " + Byte.SIZE * bytes + " bits";
  }

  /** An option of the JVM as a number, and -1 if it has none of that name. */
  private static int flag(String name) {
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      String value = jvm == null ? "-1" : jvm.getVMOption(name).getValue();
      return value.equals("true") ? 1 : value.equals("false") ? 0 : Integer.parseInt(value);
    } catch (IllegalArgumentException absent) {
      return -1;
    }
  }

  private static String processor() {
    String elsewhere = System.getenv().getOrDefault("PROCESSOR_IDENTIFIER", "unknown");
    try {
      return Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).trim())
          .findFirst()
          .orElse(elsewhere);
    } catch (IOException notLinux) {
      return elsewhere;
    }
  }
}

package org.multilog.cli.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.multilog.Device;

/** Describes this machine, with nothing that identifies it or its user. */
final class MachineDescription {
  private MachineDescription() {}

  static Map<String, String> describe(List<Device> devices, String chosenDevice) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Processor", processor());
    facts.put("Cores", Integer.toString(Runtime.getRuntime().availableProcessors()));
    facts.put("System", System.getProperty("os.name") + ", " + System.getProperty("os.arch"));
    facts.put("Java", System.getProperty("java.vm.name") + " " + Runtime.version());
    facts.put("Java heap", (Runtime.getRuntime().maxMemory() >> 20) + " MB");
    int index = 0;
    for (Device device : devices) {
      String state = device.problem().orElse(device.details());
      facts.put("OpenCL device " + index++, device.name() + ": " + state);
    }
    facts.put("Device chosen", chosenDevice.isEmpty() ? "the best" : chosenDevice);
    String version = MachineDescription.class.getPackage().getImplementationVersion();
    facts.put("MultiLog", Objects.requireNonNullElse(version, "unpackaged"));
    facts.put("Date", LocalDate.now(ZoneOffset.UTC).toString());
    return facts;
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

package org.multilog.cli.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.multilog.Backend;
import org.multilog.Device;
import org.multilog.MultiLog;
import org.multilog.cli.args.Arguments;
import org.multilog.cli.args.Option;

/** The command: it measures this machine or, given reports, puts them on one page. */
public final class Bench {
  private final Arguments arguments;
  private final PrintWriter out;
  private final String stem;

  public Bench(Arguments arguments, PrintWriter out) {
    this.arguments = arguments;
    this.out = out;
    stem = arguments.has(Option.OUTPUT) ? arguments.text(Option.OUTPUT) : "multilog-bench";
  }

  /** Runs the command. */
  public void run() {
    Path page = Path.of(stem + ".html");
    Path directory = page.toAbsolutePath().getParent();
    if (directory == null || !Files.isDirectory(directory)) {
      throw arguments.usage("cannot write " + page + ": its directory does not exist");
    }
    Map<String, Report> reports = new LinkedHashMap<>();
    for (Path file : arguments.paths()) {
      try {
        reports.put(file.toString(), Report.read(file));
      } catch (IOException failure) {
        throw arguments.usage("cannot read " + file + ": " + reason(failure));
      }
    }
    try {
      if (reports.isEmpty()) {
        Report report = measure();
        reports.put("This machine", report);
        write(Path.of(stem + ".json"), report.toJson());
      }
      write(page, Page.of(reports));
    } catch (IOException failure) {
      throw arguments.usage("cannot write the report " + stem + ": " + reason(failure));
    }
  }

  private Report measure() {
    long nanoseconds = arguments.seconds(Option.SECONDS, 50).toNanos();
    Backend named = Backend.valueOf(arguments.choice(Option.BACKEND).toUpperCase(Locale.ROOT));
    List<Device> devices =
        MultiLog.devices().stream().filter(device -> device.backend().equals("opencl")).toList();
    List<Backend> backends = List.of(named);
    if (named == Backend.AUTO) {
      backends = new ArrayList<>(List.of(Backend.SCALAR, Backend.SIMD));
      if (devices.stream().anyMatch(device -> device.problem().isEmpty())) {
        backends.add(Backend.OPENCL);
      }
    }
    List<Setup> setups = new ArrayList<>();
    for (Backend backend : backends) {
      setups.addAll(Setup.of(backend, Runtime.getRuntime().availableProcessors()));
    }
    String device = arguments.text(Option.DEVICE);
    Survey survey = new Survey(setups, device, nanoseconds, out);
    return new Report(Report.VERSION, MachineDescription.describe(devices, device), survey.run());
  }

  private void write(Path file, String text) throws IOException {
    Files.writeString(file, text);
    out.println("Wrote " + file);
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    }
    return failure instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(failure.getMessage());
  }
}

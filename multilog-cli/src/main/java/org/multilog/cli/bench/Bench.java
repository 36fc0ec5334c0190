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
  /** The share of the processor that other programs may use with no warning. */
  private static final double MOST_OTHER_LOAD = 0.2;

  private final Arguments arguments;
  private final PrintWriter out;
  private final String stem;
  private Map<String, RuntimeException> faults = Map.of();

  public Bench(Arguments arguments, PrintWriter out) {
    this.arguments = arguments;
    this.out = out;
    stem = arguments.has(Option.OUTPUT) ? arguments.text(Option.OUTPUT) : "multilog-bench";
  }

  /** Runs the command. The fault of a back end is thrown once the report has been written. */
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
        out.println();
        print(report.summary().lines());
        reports.put("This machine", report);
        write(Path.of(stem + ".json"), report.toJson());
      } else {
        ReportTable.print(reports, out);
      }
      write(page, Page.of(reports));
    } catch (IOException failure) {
      throw arguments.usage("cannot write the report " + stem + ": " + reason(failure));
    }
    if (!faults.isEmpty()) {
      throw faults.values().iterator().next();
    }
  }

  private Report measure() {
    long deadline = System.nanoTime() + arguments.seconds(Option.SECONDS, 50).toNanos();
    Backend named = Backend.valueOf(arguments.choice(Option.BACKEND).toUpperCase(Locale.ROOT));
    String device = arguments.text(Option.DEVICE);
    double load = MachineDescription.otherLoad();
    if (load > MOST_OTHER_LOAD) {
      out.printf(
          "Warning: other programs are using %.0f%% of the processor, which lowers the results.\n",
          100 * load);
    }
    // Listing a device runs its self-test.
    List<Device> devices =
        named == Backend.AUTO || named == Backend.OPENCL
            ? MultiLog.devices().stream().filter(it -> it.backend().equals("opencl")).toList()
            : List.of();
    List<Backend> backends = List.of(named);
    if (named == Backend.AUTO) {
      backends = new ArrayList<>(List.of(Backend.SCALAR, Backend.SIMD));
      if (devices.stream().anyMatch(it -> it.problem().isEmpty())) {
        backends.add(Backend.OPENCL);
      }
    }
    Map<String, String> machine = MachineDescription.describe(devices, device, load);
    print(machine);
    Survey survey = new Survey(backends, device, out);
    List<Report.Result> results = survey.run(deadline);
    faults = survey.faults;
    faults.forEach((backend, fault) -> machine.put("Fault in " + backend, "" + fault.getMessage()));
    return new Report(Report.VERSION, machine, results, Summary.of(results));
  }

  private void print(Map<String, String> facts) {
    facts.forEach((topic, fact) -> out.printf("%-17s%s\n", topic + ":", fact));
    out.println();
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

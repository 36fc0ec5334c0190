package org.multilog.bench.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.multilog.examples.Workload;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code bench/compare}. */
@Command(
    name = "bench/compare",
    showDefaultValues = true,
    sortOptions = false,
    description =
        "Times the example programs on each Prolog that is installed, and in C. Checks every"
            + " count.")
@SuppressWarnings({"FieldCanBeFinal", "UnusedVariable"}) // picocli sets and reads the fields.
public final class CompareCommand implements Callable<Integer> {
  private final Path root = Path.of(System.getProperty("multilog.root", ".")).toAbsolutePath();

  @Option(names = "--size", description = "tiny, small or large.")
  private String size = "large";

  @Option(names = "--fd", description = "The models that use library(clpfd), with Choco as well.")
  private boolean models;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "PROGRAM",
      description = "Only these programs.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--skip",
      split = ",",
      paramLabel = "NAME",
      description = "Leave out any of: ${COMPLETION-CANDIDATES}.")
  private List<Contender> skip = new ArrayList<>();

  @Option(names = "--runs", description = "Report the median of this many runs.")
  private int runs = 3;

  @Option(names = "--peer-runs", description = "The same for the other Prologs, which are slow.")
  private int peerRuns = 1;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Cut a run off after this long, and show it so.")
  private int timeout = 120;

  @Option(names = "--plain", description = "Give MultiLog too the programs without disj.")
  private boolean plain;

  @Option(names = "--out", description = "The directory for comparison.md and comparison.svg.")
  private Path out = root.resolve("bench/target");

  @Option(names = "--help", usageHelp = true, description = "Print this help.")
  private boolean help;

  @Parameters(paramLabel = "OPTION", description = "After --, options for multilog solve.")
  private List<String> options = new ArrayList<>();

  private CompareCommand() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new CompareCommand())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                  command.getErr().println("bench/compare: " + failure.getMessage());
                  return CommandLine.ExitCode.USAGE;
                })
            .execute(args));
  }

  /** Gives 1 if any count was wrong or MultiLog gave none. */
  @Override
  public Integer call() throws IOException, InterruptedException {
    String folder = models ? "fd/" : "";
    List<Workload> workloads = models ? Workload.modelsOfSize(size) : Workload.ofSize(size);
    if (!only.isEmpty()) {
      workloads = only.stream().map(program -> Workload.named(folder + program, size)).toList();
    }
    if (workloads.isEmpty() || runs < 1 || peerRuns < 1 || timeout < 1) {
      throw new IllegalArgumentException(
          "--size must be tiny, small or large, and --runs, --peer-runs and --timeout positive");
    }
    Path scratch = Files.createDirectories(root.resolve("bench/target/scratch"));
    Workbench bench =
        new Workbench(
            scratch, root.resolve("multilog"), plain, options, Duration.ofSeconds(timeout));
    List<Row> rows = new ArrayList<>();
    for (Workload workload : workloads) {
      rows.add(measure(workload, bench));
    }
    ComparisonReport report = new ComparisonReport(rows);
    Files.writeString(Files.createDirectories(out).resolve("comparison.md"), report.table());
    Files.writeString(out.resolve("comparison.svg"), report.chart());
    System.out.print(report.table());
    return rows.stream().allMatch(this::isSound) ? 0 : 1;
  }

  private boolean isSound(Row row) {
    return !row.timings().containsValue(Timing.WRONG)
        && (skip.contains(Contender.MULTILOG) || row.of(Contender.MULTILOG).isMeasured());
  }

  private Row measure(Workload workload, Workbench bench) throws IOException, InterruptedException {
    Map<Contender, Timing> timings = new EnumMap<>(Contender.class);
    for (Contender contender : Contender.values()) {
      if (!skip.contains(contender)) {
        Timing timing =
            bench.time(
                contender.prepare(workload, bench),
                workload.answers(),
                contender.isOtherProlog() ? peerRuns : runs);
        timings.put(contender, timing);
        if (!timing.equals(Timing.ABSENT)) {
          System.err.printf("%-12s %-11s %s%n", workload.program(), contender.title, timing.text());
        }
      }
    }
    return new Row(workload, timings);
  }
}

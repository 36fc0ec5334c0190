package org.multilog.cli.format;

import java.util.Map;
import org.multilog.Statistics;

/** The line that {@code --stats} prints. */
public final class StatisticsJson {
  private StatisticsJson() {}

  /** One JSON object, on one line. */
  public static String of(Statistics statistics) {
    return ("{\"backend\":\"" + statistics.backend() + "\"")
        + field("answers", statistics.answers())
        + field("inferences", statistics.inferences())
        + field("environments", statistics.environments())
        + field("host_environments", statistics.hostEnvironments())
        + field("mean_width", tenths(statistics.meanWidth()))
        + field("fallbacks", statistics.fallbacks())
        + field("threads", statistics.threads())
        + field("kernel_launches", statistics.kernelLaunches())
        + field("mean_launch_lanes", tenths(statistics.meanLaunchLanes()))
        + field("kernels_built", statistics.kernelsBuilt())
        + field("bytes_to_device", statistics.bytesToDevice())
        + field("bytes_from_device", statistics.bytesFromDevice())
        + counts(statistics.counts())
        + field("seconds", statistics.elapsed().toMillis() / 1000.0)
        + "}";
  }

  private static String counts(Map<String, Long> counts) {
    StringBuilder text = new StringBuilder();
    for (var count : counts.entrySet()) {
      text.append(text.isEmpty() ? ",\"counts\":{" : ",");
      JsonPrinter.quote(count.getKey(), text).append(':').append(count.getValue());
    }
    return text.isEmpty() ? "" : text + "}";
  }

  private static String field(String name, Number value) {
    return ",\"" + name + "\":" + value;
  }

  private static double tenths(double value) {
    return Math.round(value * 10) / 10.0;
  }
}

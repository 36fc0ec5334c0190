package org.multilog.cli.bench;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What was measured on one machine. Its components are the fields of the JSON file.
 *
 * @param version the version of the format
 * @param machine the description of the hardware and the software, by topic
 */
record Report(int version, Map<String, String> machine, List<Result> results, Summary summary) {
  static final int VERSION = 2;

  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .setDefaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL));

  /** One probe under one setup. */
  record Result(String probe, String unit, String backend, int width, int threads, Spread value) {
    String setup() {
      if (backend.equals(Setup.SEQUENTIAL.backendName())) {
        return backend;
      }
      return backend
          + ", width "
          + width
          + ", "
          + threads
          + (threads == 1 ? " thread" : " threads");
    }
  }

  /** Reads a file, or throws an exception whose message says what is wrong with it. */
  static Report read(Path file) throws IOException {
    try {
      JsonNode tree = JSON.readTree(Files.readAllBytes(file));
      int version = tree.path("version").asInt();
      if (version < 1 || version > VERSION) {
        throw new IOException("it is not a report of version 1 or " + VERSION);
      }
      // Version 1 has no summary, and any follows from the results.
      ((ObjectNode) tree).set("summary", JSON.valueToTree(Summary.of(List.of())));
      Report read = JSON.treeToValue(tree, Report.class);
      return new Report(version, read.machine(), read.results(), Summary.of(read.results()));
    } catch (JsonProcessingException malformed) {
      throw new IOException("it is not a report: " + malformed.getOriginalMessage(), malformed);
    }
  }

  String toJson() throws IOException {
    return JSON.writerWithDefaultPrettyPrinter().writeValueAsString(this) + "\n";
  }
}

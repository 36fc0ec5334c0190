package org.multilog.cli.format;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;

/** Test results in the XML of JUnit, which CI servers read. Each unit is a suite. */
public final class JunitXml {
  private final StringBuilder text =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n");

  private JunitXml() {}

  /** Errors are what went wrong outside any test. They form a suite of their own. */
  public static String of(List<TestResult> results, List<String> errors) {
    JunitXml xml = new JunitXml();
    results.stream()
        .collect(groupingBy(TestResult::unit, LinkedHashMap::new, toList()))
        .forEach(xml::suite);
    if (!errors.isEmpty()) {
      xml.line("  <testsuite name='multilog' tests='%s' errors='%1$s'>", errors.size());
      for (String error : errors) {
        xml.line("    <testcase name='%s'><error message='%1$s'/></testcase>", error);
      }
      xml.line("  </testsuite>");
    }
    return xml.text + "</testsuites>\n";
  }

  private void suite(String unit, List<TestResult> results) {
    line(
        "  <testsuite name='%s' tests='%s' failures='%s' skipped='%s' time='%.3f'>",
        unit,
        results.size(),
        results.stream().filter(result -> result.status().equals("failed")).count(),
        results.stream().filter(result -> result.status().equals("skipped")).count(),
        results.stream().mapToDouble(TestResult::seconds).sum());
    for (TestResult result : results) {
      line(
          "    <testcase classname='%s' name='%s' file='%s' line='%s' time='%.3f'>",
          unit, result.name(), result.file(), result.line(), result.seconds());
      if (result.status().equals("failed")) {
        line("      <failure message='%s'>%s</failure>", result.note(), result.toString());
      } else if (result.status().equals("skipped")) {
        line("      <skipped message='%s'/>", result.note());
      }
      line("    </testcase>");
    }
    line("  </testsuite>");
  }

  private void line(String markup, Object... values) {
    Object[] escaped = values.clone();
    for (int i = 0; i < escaped.length; i++) {
      escaped[i] = values[i] instanceof String string ? escape(string) : values[i];
    }
    text.append(String.format(Locale.ROOT, markup.replace('\'', '"'), escaped)).append('\n');
  }

  /** XML has no way to write most control characters. */
  private static String escape(String value) {
    return value
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("\n", "&#10;")
        .replaceAll("[\\p{Cntrl}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "?");
  }
}

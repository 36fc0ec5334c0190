package org.multilog.core.strategy;

/** A directed graph in the DOT language of Graphviz. */
public final class Dot {
  private final StringBuilder text = new StringBuilder();

  public Dot(String name) {
    text.append("digraph ").append(quoted(name)).append(" {\n");
  }

  /** Adds a node. The attributes are names and values in turn, such as "shape", "box". */
  public Dot node(String name, String... attributes) {
    return statement(quoted(name), attributes);
  }

  /** Adds an edge, with attributes as for {@link #node}. */
  public Dot edge(String from, String to, String... attributes) {
    return statement(quoted(from) + " -> " + quoted(to), attributes);
  }

  @Override
  public String toString() {
    return text + "}\n";
  }

  private Dot statement(String subject, String[] attributes) {
    text.append("  ").append(subject);
    for (int i = 0; i < attributes.length; i += 2) {
      text.append(i == 0 ? " [" : ", ").append(attributes[i]);
      text.append('=').append(quoted(attributes[i + 1]));
    }
    text.append(attributes.length == 0 ? ";\n" : "];\n");
    return this;
  }

  private static String quoted(String value) {
    return '"' + value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }
}

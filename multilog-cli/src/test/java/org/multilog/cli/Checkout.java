package org.multilog.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * A fresh copy of the sources, in a path with a space, built by two first runs of its launcher at
 * once. A build takes long, so all tests share one.
 */
record Checkout(Path root, List<Outcome> firstRuns) implements AutoCloseable {
  /** Gives the shared checkout to a test that asks for it, and deletes it after the last test. */
  static final class Shared implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == Checkout.class;
    }

    @Override
    public Checkout resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return context
          .getRoot()
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .getOrComputeIfAbsent(Checkout.class, key -> build(), Checkout.class);
    }
  }

  private static Checkout build() {
    try {
      Path directory = Files.createTempDirectory("multilog");
      Path root = directory.resolve("a checkout");
      copySources(Outcome.ROOT, root);
      Files.createSymbolicLink(directory.resolve("link"), Path.of("a checkout", "multilog"));
      try (Child one = new Child(directory, "./link", "solve", "-q", "X = 1");
          Child other = new Child(root, "./multilog", "solve", "-q", "X = 1")) {
        return new Checkout(root, List.of(one.finish(), other.finish()));
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("cannot build a copy of the sources", e);
    }
  }

  private static void copySources(Path from, Path to) throws IOException {
    Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES);
    if (Files.isDirectory(from)) {
      try (Stream<Path> children = Files.list(from)) {
        for (Path child : children.toList()) {
          String name = child.getFileName().toString();
          if (!name.equals("target") && !name.equals(".git")) {
            copySources(child, to.resolve(name));
          }
        }
      }
    }
  }

  Child start(String... command) throws IOException {
    return new Child(root, command);
  }

  Outcome shell(String command) throws IOException, InterruptedException {
    try (Child child = start("sh", "-c", command)) {
      return child.finish();
    }
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(root.getParent())) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}

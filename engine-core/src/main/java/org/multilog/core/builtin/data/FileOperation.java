package org.multilog.core.builtin.data;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.PatternSyntaxException;
import org.multilog.core.io.FileAccess;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.syntax.Text;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Real;
import org.multilog.core.term.Term;

/** Questions about the file that the first argument names, and changes to it. */
enum FileOperation implements Builtin.Once {
  ABSOLUTE_PATH("$absolute_path", 2, "access"),
  /** {@code (+Directory, +Pattern, -Names)}. */
  DIRECTORY_ENTRIES("$directory_entries", 3, "read"),
  ACCESS_FILE("access_file", 2, "access"),
  SAME_FILE("same_file", 2, "access"),
  SIZE_FILE("size_file", 2, "access"),
  TIME_FILE("time_file", 2, "access"),
  TMP_FILE("tmp_file", 2, "create"),
  COPY_FILE("copy_file", 2, "copy"),
  RENAME_FILE("rename_file", 2, "rename"),
  MAKE_DIRECTORY("make_directory", 1, "create"),
  MAKE_DIRECTORY_PATH("make_directory_path", 1, "create"),
  DELETE_DIRECTORY("delete_directory", 1, "delete");

  private static final double MILLIS_PER_SECOND = 1e3;

  private final Functor functor;
  private final String action;

  FileOperation(String name, int arity, String action) {
    this.functor = Functor.of(name, arity);
    this.action = action;
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public Effect effect() {
    return Effect.STATE;
  }

  @Override
  public boolean call(Context context, Term[] args) {
    Path file = FileAccess.path(context, args[0]);
    try {
      return switch (this) {
        case ABSOLUTE_PATH -> context.unify(args[1], name(file.toAbsolutePath().normalize()));
        case DIRECTORY_ENTRIES -> context.unify(args[2], entries(file, args[1]));
        case ACCESS_FILE -> permits(file, args[1]);
        case SAME_FILE -> isSame(file, FileAccess.path(context, args[1]));
        case SIZE_FILE -> context.unify(args[1], Int.of(Files.size(file)));
        case TIME_FILE ->
            context.unify(
                args[1],
                new Real((double) Files.getLastModifiedTime(file).toMillis() / MILLIS_PER_SECOND));
        case TMP_FILE -> context.unify(args[1], name(temporary(file)));
        default -> {
          change(context, file, args);
          yield true;
        }
      };
    } catch (IOException failure) {
      throw FileAccess.failure(action, args[0], failure);
    }
  }

  private void change(Context context, Path file, Term[] args) throws IOException {
    switch (this) {
      case COPY_FILE -> {
        Path target = FileAccess.path(context, args[1]);
        Path copy = Files.isDirectory(target) ? target.resolve(file.toFile().getName()) : target;
        Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
      }
      case RENAME_FILE ->
          Files.move(file, FileAccess.path(context, args[1]), StandardCopyOption.REPLACE_EXISTING);
      case MAKE_DIRECTORY -> Files.createDirectory(file);
      case MAKE_DIRECTORY_PATH -> Files.createDirectories(file);
      case DELETE_DIRECTORY -> {
        if (Files.isRegularFile(file)) {
          throw new NotDirectoryException(file.toString());
        }
        Files.delete(file);
      }
      default -> throw new AssertionError(this);
    }
  }

  private static boolean permits(Path file, Term mode) {
    return switch (Args.atom(mode).name()) {
      case "none" -> true;
      case "exist" -> Files.exists(file);
      case "read" -> Files.isReadable(file);
      case "execute", "search" -> Files.isExecutable(file);
      case "write", "append" ->
          Files.isWritable(Files.exists(file) ? file : file.toAbsolutePath().resolveSibling(""));
      default -> throw PrologError.domain("io_mode", mode);
    };
  }

  private static boolean isSame(Path one, Path other) throws IOException {
    return (Files.exists(one) && Files.exists(other))
        ? Files.isSameFile(one, other)
        : one.equals(other);
  }

  /** Nobody can guess the name, and so nobody can have put a link in its place. */
  private static Path temporary(Path stem) {
    String name = "multilog_" + stem.toFile().getName() + "_" + UUID.randomUUID();
    return Path.of(System.getProperty("java.io.tmpdir"), name);
  }

  private static Term entries(Path directory, Term pattern) throws IOException {
    List<Term> names = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory, Text.of(pattern))) {
      for (Path entry : entries) {
        names.add(name(directory.relativize(entry)));
      }
    } catch (PatternSyntaxException malformed) {
      throw PrologError.domain("pattern", pattern);
    } catch (DirectoryIteratorException failure) {
      throw new IOException(failure);
    }
    return Lists.of(names);
  }

  private static Atom name(Path file) {
    return Atom.of(file.toString().replace(File.separatorChar, '/'));
  }
}

package org.multilog.core.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Goals;
import org.multilog.core.io.FileAccess;
import org.multilog.core.io.Messages;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Permissions;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.TermWriter;
import org.multilog.core.syntax.Text;
import org.multilog.core.syntax.TextDecoder;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.StandardOrder;

/** Finds and reads the files of a program. */
final class SourceFiles {
  /** Marks the errors that mean that a part of the program is lost. */
  private static final Functor LOAD_FILES = Functor.of("load_files", 2);

  private static final Functor LIBRARY = Functor.of("library", 1);

  private SourceFiles() {}

  /** What two names of one file have in common. */
  static String identity(Path file) {
    return file.toAbsolutePath().normalize().toString();
  }

  static String read(Path file) {
    String reason;
    try {
      return TextDecoder.decodeSource(Files.readAllBytes(file));
    } catch (NoSuchFileException missing) {
      reason = "the file does not exist";
    } catch (IOException unreadable) {
      reason = Files.isDirectory(file) ? "this is a directory" : "the file cannot be read";
    }
    Origin whole = new Origin(file.toString(), 0, 0);
    throw new LoadFailure(List.of(SourceMessage.at(whole, SourceMessage.Severity.ERROR, reason)));
  }

  /** The name in {@code library(Name)}, or null for any other specification. */
  static @Nullable String library(Term specification) {
    return specification instanceof Struct library && library.functor() == LIBRARY
        ? pathText(library.arg(0))
        : null;
  }

  /** The file that a program names, or null for a library that the engine has. */
  static @Nullable Path find(Term specification, Context context) {
    Goals.requireAcyclic(specification);
    if (specification instanceof Struct library && library.functor() == LIBRARY) {
      if (context.service(Loader.class).libraries.has(pathText(library.arg(0)))) {
        return null;
      }
      throw lost(Struct.of("existence_error", Atom.of("source_sink"), specification));
    }
    if (!context.service(Permissions.class).files()) {
      throw lost(
          Struct.of("permission_error", Atom.of("open"), Atom.of("source_sink"), specification));
    }
    Load load = context.service(LoadState.class).current;
    Path including = load == null ? null : load.file();
    for (String extension : List.of(".pl", "")) {
      Path named = FileAccess.path(context, Atom.of(pathText(specification) + extension));
      Path beside = including == null ? named : including.resolveSibling(named);
      if (Files.isRegularFile(beside)) {
        return beside;
      }
      if (Files.isRegularFile(named)) {
        return named;
      }
    }
    throw lost(Struct.of("existence_error", Atom.of("source_sink"), specification));
  }

  static boolean exists(Term specification, Context context) {
    try {
      find(specification, context);
      return true;
    } catch (PrologError error) {
      if (describeLoss(error.ball(), context.service(Syntax.class)) == null) {
        throw error;
      }
      return false;
    }
  }

  /** The message for a ball that says that a file could not be loaded, or else null. */
  static @Nullable String describeLoss(Term ball, Syntax syntax) {
    if (!(ball.deref() instanceof Struct error
        && error.arity() == 2
        && error.arg(0) instanceof Struct formal
        && formal.arity() > 0
        && error.arg(1) instanceof Struct context
        && context.arity() == 2
        && StandardOrder.identical(context.arg(0), LOAD_FILES.indicator()))) {
      return null;
    }
    Term specification = formal.arg(formal.arity() - 1);
    return Goals.is(specification, LIBRARY)
        ? TermWriter.writeq(specification, syntax) + " is missing: MultiLog does not have it"
        : Messages.describe(PrologError.of(formal).ball(), syntax);
  }

  private static PrologError lost(Term formal) {
    Term context = Struct.of("context", LOAD_FILES.indicator(), new Var());
    return new PrologError(Struct.of("error", formal, context));
  }

  /** The text of a name, which may be written as {@code folder/file} without quotes. */
  static String pathText(Term specification) {
    StringBuilder text = new StringBuilder();
    Term rest = specification.deref();
    for (; rest instanceof Struct pair && pair.functor() == Functor.SLASH; rest = pair.arg(0)) {
      text.insert(0, "/" + Text.of(pair.arg(1)));
    }
    return text.insert(0, Text.of(rest)).toString();
  }
}

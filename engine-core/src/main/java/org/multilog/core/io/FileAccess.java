package org.multilog.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Permissions;
import org.multilog.core.syntax.Text;
import org.multilog.core.syntax.TextDecoder;
import org.multilog.core.term.Atom;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** The one way from a term to a file, so that an engine without the permission touches none. */
public final class FileAccess {
  private FileAccess() {}

  /** The file that a term names, if the program may use files. */
  public static Path path(Context context, Term name) {
    String text = Text.of(name);
    context.service(Permissions.class).requireFiles(name.deref());
    try {
      return Path.of(text);
    } catch (InvalidPathException invalid) {
      Term formal = Struct.of("domain_error", Atom.of("source_sink"), name);
      throw Messages.withReason(formal, invalid.getReason());
    }
  }

  /** The error term for a failure to open or delete a file. */
  public static PrologError failure(String action, Term name, IOException cause) {
    Atom kind = Atom.of("source_sink");
    if (cause instanceof NoSuchFileException) {
      return PrologError.existence(kind.name(), name);
    }
    String reason = cause instanceof FileSystemException known ? known.getReason() : null;
    return Messages.withReason(Struct.of("permission_error", Atom.of(action), kind, name), reason);
  }

  static PrologStream open(Path file, StreamSettings settings) throws IOException {
    return switch (settings.mode()) {
      case READ -> new Source(reader(file, settings), settings);
      case WRITE -> sink(file, settings, StandardOpenOption.TRUNCATE_EXISTING);
      case APPEND -> sink(file, settings, StandardOpenOption.APPEND);
      case UPDATE -> sink(file, settings, StandardOpenOption.WRITE);
    };
  }

  static Reader reader(Path file, StreamSettings settings) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "Is a directory");
    }
    InputStream bytes = Files.newInputStream(file);
    Charset charset = settings.charset();
    return charset == null || charset.equals(StandardCharsets.UTF_8)
        ? new TextDecoder(bytes)
        : new InputStreamReader(bytes, charset);
  }

  private static Sink sink(Path file, StreamSettings settings, StandardOpenOption how)
      throws IOException {
    OutputStream bytes = Files.newOutputStream(file, StandardOpenOption.CREATE, how);
    Charset charset = settings.charset();
    // An encoder, unlike a charset, reports a character that it lacks instead of writing '?'.
    Writer writer =
        charset == null
            ? new OutputStreamWriter(bytes, StandardCharsets.UTF_8)
            : new OutputStreamWriter(bytes, charset.newEncoder());
    return new Sink(writer, settings, null);
  }
}

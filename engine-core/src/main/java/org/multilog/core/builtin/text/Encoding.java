package org.multilog.core.builtin.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Collator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.spi.PureBuiltin;
import org.multilog.core.syntax.Text;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;

/** Text as bytes, and as a key that sorts as a dictionary does. */
@SuppressWarnings("ImmutableEnumChecker") // A functor is immutable.
public enum Encoding implements PureBuiltin {
  STRING_BYTES("string_bytes", 3),
  COLLATION_KEY("collation_key", 2);

  private final Functor functor;

  Encoding(String name, int arity) {
    functor = Functor.of(name, arity);
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public PredicateProperties properties() {
    return PredicateProperties.ONCE;
  }

  @Override
  public boolean call(Context context, Term[] args) {
    if (this == COLLATION_KEY) {
      byte[] key =
          Collator.getInstance(Locale.ROOT).getCollationKey(Text.of(args[0])).toByteArray();
      return context.unify(args[1], Atom.of(new String(key, StandardCharsets.ISO_8859_1)));
    }
    Charset charset = charset(Args.atom(args[2]));
    return args[0] instanceof Var
        ? context.unify(args[0], decoded(Args.list(args[1]), charset))
        : context.unify(args[1], encoded(Text.of(args[0]), charset));
  }

  private static Term encoded(String text, Charset charset) {
    if (!charset.newEncoder().canEncode(text)) {
      throw PrologError.representation("encoding");
    }
    Watch.require(text.length() * Lists.CELL_BYTES);
    List<Term> codes = new ArrayList<>();
    for (byte each : text.getBytes(charset)) {
      codes.add(Int.of(Byte.toUnsignedInt(each)));
    }
    return Lists.of(codes);
  }

  private static Term decoded(Term[] codes, Charset charset) {
    ByteBuffer bytes = ByteBuffer.allocate(codes.length);
    for (Term code : codes) {
      if (!(code instanceof Int small && small.value() >> Byte.SIZE == 0)) {
        throw Args.mismatch("byte", code);
      }
      bytes.put((byte) small.value());
    }
    try {
      return new Str(charset.newDecoder().decode(bytes.flip()).toString());
    } catch (CharacterCodingException malformed) {
      throw PrologError.of(Struct.of("syntax_error", Atom.of("incomplete_multibyte_sequence")));
    }
  }

  private static Charset charset(Atom name) {
    return switch (name.name()) {
      case "utf8", "text" -> StandardCharsets.UTF_8;
      case "utf16be", "unicode_be" -> StandardCharsets.UTF_16BE;
      case "utf16le", "unicode_le" -> StandardCharsets.UTF_16LE;
      case "iso_latin_1", "octet" -> StandardCharsets.ISO_8859_1;
      case "ascii" -> StandardCharsets.US_ASCII;
      default -> throw PrologError.domain("encoding", name);
    };
  }
}

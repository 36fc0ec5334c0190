package org.multilog.core.builtin.text;

import static org.multilog.core.spi.PredicateProperties.ONCE;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.io.Destination;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.syntax.Text;
import org.multilog.core.syntax.TextForm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Str;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/** Measures, joins, splits and recases text. */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are immutable.
enum TextOperation implements Builtin.Once {
  ATOM_LENGTH("atom_length", 2, ONCE.taking("a?").inLanes(LaneForm.ATOM_LENGTH).withModes("+?")),
  STRING_LENGTH("string_length", 2, ONCE.withModes("+?")),
  STRING_CODE("string_code", 3),
  UPCASE_ATOM("upcase_atom", 2, ONCE.taking("a?").withModes("+?")),
  DOWNCASE_ATOM("downcase_atom", 2, ONCE.taking("a?").withModes("+?")),
  STRING_UPPER("string_upper", 2, ONCE.withModes("+?")),
  STRING_LOWER("string_lower", 2, ONCE.withModes("+?")),
  ATOMIC_LIST_CONCAT_2("atomic_list_concat", 2, ONCE.withModes("+?")),
  ATOMIC_LIST_CONCAT_3("atomic_list_concat", 3, ONCE.withModes("++?", "?++")),
  CONCAT_ATOM_2("concat_atom", 2),
  CONCAT_ATOM_3("concat_atom", 3),
  ATOMICS_TO_STRING("atomics_to_string", 2),
  ATOMIC_CONCAT("atomic_concat", 3, ONCE.taking("a??")),
  SPLIT_STRING("split_string", 4, ONCE.withModes("+++?")),
  NORMALIZE_SPACE("normalize_space", 2, PredicateProperties.of(Effect.STATE, true));

  private final Functor functor;
  private final PredicateProperties properties;

  TextOperation(String name, int arity) {
    this(name, arity, ONCE);
  }

  TextOperation(String name, int arity, PredicateProperties properties) {
    this.properties = properties;
    functor = Functor.of(name, arity);
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public PredicateProperties properties() {
    return properties;
  }

  @Override
  public Effect effect() {
    return properties.effect();
  }

  @Override
  public boolean call(Context context, Term[] args) {
    return switch (this) {
      case ATOM_LENGTH, STRING_LENGTH -> length(context, Text.of(args[0]), args[1]);
      case STRING_CODE -> codeAt(context, args);
      case UPCASE_ATOM -> recase(context, args, true, TextForm.ATOM);
      case DOWNCASE_ATOM -> recase(context, args, false, TextForm.ATOM);
      case STRING_UPPER -> recase(context, args, true, TextForm.STRING);
      case STRING_LOWER -> recase(context, args, false, TextForm.STRING);
      case ATOMIC_LIST_CONCAT_2, CONCAT_ATOM_2 ->
          context.unify(args[1], Atom.of(join(args[0], "")));
      case ATOMIC_LIST_CONCAT_3, CONCAT_ATOM_3 -> joinOrSplit(context, args);
      case ATOMICS_TO_STRING -> context.unify(args[1], new Str(join(args[0], "")));
      case ATOMIC_CONCAT -> context.unify(args[2], Atom.of(join(Lists.of(args[0], args[1]), "")));
      case SPLIT_STRING ->
          context.unify(args[3], fields(Text.of(args[0]), Text.of(args[1]), Text.of(args[2])));
      case NORMALIZE_SPACE ->
          Destination.of(context, args[0]).deliver(context, normalized(Text.of(args[1])));
    };
  }

  private static boolean length(Context context, String text, Term length) {
    Term wanted = length instanceof Var ? length : Args.unboundedInteger(length);
    return context.unify(wanted, Int.of(Text.length(text)));
  }

  private static boolean codeAt(Context context, Term[] args) {
    long place = Slices.position(Args.bound(args[0]));
    CodePoints text = new CodePoints(Text.of(args[1]));
    return place >= 1
        && place <= text.length()
        && context.unify(args[2], Int.of(text.codeAt((int) place - 1)));
  }

  /** Character by character, so that neither the length nor the locale matters. */
  private static boolean recase(Context context, Term[] args, boolean upper, TextForm form) {
    CodePoints text = new CodePoints(Text.ofAtomic(args[0], "text"));
    StringBuilder recased = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      int code = text.codeAt(i);
      recased.appendCodePoint(upper ? Character.toUpperCase(code) : Character.toLowerCase(code));
    }
    return Conversion.unifyText(context, args[1], recased.toString(), form);
  }

  private static String join(Term list, String separator) {
    List<String> parts = new ArrayList<>();
    for (Term part : Args.list(list)) {
      parts.add(Text.ofAtomic(part, "text"));
    }
    return String.join(separator, parts);
  }

  private static boolean joinOrSplit(Context context, Term[] args) {
    String separator = Text.ofAtomic(args[1], "text");
    if (args[2] instanceof Var || Terms.isGround(args[0])) {
      return context.unify(args[2], Atom.of(join(args[0], separator)));
    }
    if (separator.isEmpty()) {
      throw PrologError.domain("non_empty_atom", args[1]);
    }
    String text = Text.ofAtomic(args[2], "text");
    List<Term> parts = new ArrayList<>();
    int start = 0;
    for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
      parts.add(Atom.of(text.substring(start, end)));
      start = end + separator.length();
    }
    parts.add(Atom.of(text.substring(start)));
    return context.unify(args[0], Lists.of(parts));
  }

  /** Padding is skipped first, so a run of separators that are also padding counts as one. */
  private static Term fields(String padded, String separators, String pad) {
    CodePoints text = new CodePoints(Text.stripEnd(padded, pad));
    List<Term> fields = new ArrayList<>();
    int start = 0;
    while (start <= text.length()) {
      while (start < text.length() && pad.indexOf(text.codeAt(start)) >= 0) {
        start++;
      }
      int end = start;
      while (end < text.length() && separators.indexOf(text.codeAt(end)) < 0) {
        end++;
      }
      fields.add(new Str(Text.stripEnd(text.slice(start, end), pad)));
      start = end + 1;
    }
    return Lists.of(fields);
  }

  private static String normalized(String spaced) {
    String text = spaced.strip();
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isWhitespace(text.charAt(i))) {
        words.append(text.charAt(i));
      } else if (!Character.isWhitespace(text.charAt(i - 1))) {
        words.append(' ');
      }
    }
    return words.toString();
  }
}

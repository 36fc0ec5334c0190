package org.multilog.core.builtin.text;

import static org.multilog.core.spi.PredicateProperties.MANY;

import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Candidates;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.spi.Solutions;
import org.multilog.core.syntax.Text;
import org.multilog.core.syntax.TextForm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** The builtins for text that can have several solutions. */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are immutable.
enum TextSearch implements Builtin.Many {
  ATOM_CONCAT("atom_concat", 3, MANY.taking("a??").withModes("++?", "??+")),
  STRING_CONCAT("string_concat", 3, MANY.withModes("++?", "??+")),
  TEXT_CONCAT("text_concat", 3),
  SUB_ATOM("sub_atom", 5, MANY.taking("a????").withModes("+????")),
  SUB_STRING("sub_string", 5, MANY.withModes("+????")),
  CHAR_TYPE("char_type", 2),
  CODE_TYPE("code_type", 2);

  private final Functor functor;
  private final PredicateProperties properties;

  TextSearch(String name, int arity) {
    this(name, arity, MANY);
  }

  TextSearch(String name, int arity, PredicateProperties properties) {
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
    return Effect.PURE;
  }

  @Override
  public Solutions call(Context context, Term[] args) {
    return switch (this) {
      case ATOM_CONCAT -> concatenation(args, TextForm.ATOM);
      case STRING_CONCAT -> concatenation(args, TextForm.STRING);
      case TEXT_CONCAT -> concatenation(args, commonForm(args));
      case SUB_ATOM -> new Slices(args, TextForm.ATOM);
      case SUB_STRING -> new Slices(args, TextForm.STRING);
      case CHAR_TYPE -> Classification.of(args[0], args[1], true);
      case CODE_TYPE -> Classification.of(args[0], args[1], false);
    };
  }

  private Solutions concatenation(Term[] args, TextForm form) {
    String prefix = textIfBound(args[0]);
    String suffix = textIfBound(args[1]);
    String whole = textIfBound(args[2]);
    if (prefix != null && suffix != null) {
      return whole == null
          ? Candidates.one(args[2], form.of(prefix + suffix))
          : solutionIf(whole.equals(prefix + suffix));
    }
    if (whole == null) {
      throw PrologError.instantiation();
    }
    if (prefix != null) {
      return whole.startsWith(prefix)
          ? Candidates.one(args[1], form.of(whole.substring(prefix.length())))
          : Candidates.none();
    }
    if (suffix != null) {
      return whole.endsWith(suffix)
          ? Candidates.one(args[0], form.of(whole.substring(0, whole.length() - suffix.length())))
          : Candidates.none();
    }
    return new Splits(args[0], args[1], new CodePoints(whole), form);
  }

  private @Nullable String textIfBound(Term term) {
    if (term instanceof Var) {
      return null;
    }
    return this == TEXT_CONCAT ? Text.of(term) : Text.ofAtomic(term, "atomic");
  }

  private static Solutions solutionIf(boolean holds) {
    return holds ? Candidates.one(Atom.NIL, Atom.NIL) : Candidates.none();
  }

  /** The form of the first argument that is a string or a list; else atoms. */
  private static TextForm commonForm(Term[] args) {
    for (Term arg : args) {
      if (arg instanceof Str) {
        return TextForm.STRING;
      }
      if (arg instanceof Struct list && Lists.isCons(list)) {
        return list.arg(0) instanceof Int ? TextForm.CODES : TextForm.CHARS;
      }
    }
    return TextForm.ATOM;
  }
}

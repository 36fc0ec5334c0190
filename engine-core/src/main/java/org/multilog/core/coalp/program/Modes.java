package org.multilog.core.coalp.program;

import java.util.List;
import org.multilog.core.term.Functor;

/** The builtins that compute some arguments from others. Any other is a test of ground terms. */
final class Modes {
  private Modes() {}

  /** Each way to call a builtin before it is ground, with a {@code +} for each input. */
  static List<String> of(Functor functor) {
    return switch (functor.toString()) {
      case "is/2", "member/2" -> List.of("?+");
      case "atom_length/2",
          "string_length/2",
          "msort/2",
          "sort/2",
          "keysort/2",
          "list_to_set/2",
          "reverse/2",
          "last/2",
          "sum_list/2",
          "sumlist/2",
          "max_list/2",
          "min_list/2",
          "permutation/2",
          "flatten/2",
          "append/2",
          "upcase_atom/2",
          "downcase_atom/2",
          "string_upper/2",
          "string_lower/2",
          "atomic_list_concat/2",
          "pairs_keys/2",
          "pairs_values/2" ->
          List.of("+?");
      case "succ/2",
          "length/2",
          "atom_codes/2",
          "atom_chars/2",
          "char_code/2",
          "number_codes/2",
          "number_chars/2",
          "atom_number/2",
          "atom_string/2",
          "number_string/2",
          "string_chars/2",
          "string_codes/2",
          "=../2" ->
          List.of("+?", "?+");
      case "between/3", "numlist/3", "delete/3", "subtract/3", "union/3", "intersection/3" ->
          List.of("++?");
      case "append/3", "atom_concat/3", "string_concat/3" -> List.of("++?", "??+");
      case "atomic_list_concat/3" -> List.of("++?", "?++");
      case "plus/3" -> List.of("++?", "+?+", "?++");
      case "arg/3", "nth0/3", "nth1/3", "select/3" -> List.of("?+?");
      case "functor/3", "pairs_keys_values/3" -> List.of("+??", "?++");
      case "compare/3" -> List.of("?++");
      case "sort/4", "split_string/4" -> List.of("+++?");
      case "sub_atom/5", "sub_string/5" -> List.of("+????");
      default -> List.of();
    };
  }
}

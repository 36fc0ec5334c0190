package org.multilog.core.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.builtin.concurrent.ConcurrencyBuiltins;
import org.multilog.core.builtin.control.Attribute;
import org.multilog.core.builtin.control.Environment;
import org.multilog.core.builtin.control.Generator;
import org.multilog.core.builtin.control.Mutation;
import org.multilog.core.builtin.control.StateEnumeration;
import org.multilog.core.builtin.data.DataBuiltins;
import org.multilog.core.builtin.db.ClauseSearch;
import org.multilog.core.builtin.db.Update;
import org.multilog.core.builtin.io.IoBuiltins;
import org.multilog.core.builtin.io.LocaleBuiltin;
import org.multilog.core.builtin.math.MathBuiltin;
import org.multilog.core.builtin.term.Sorting;
import org.multilog.core.builtin.term.TermAnalysis;
import org.multilog.core.builtin.term.TermComparison;
import org.multilog.core.builtin.term.TermConstruction;
import org.multilog.core.builtin.term.TermEnumeration;
import org.multilog.core.builtin.term.TypeTest;
import org.multilog.core.builtin.term.VariantSetBuiltin;
import org.multilog.core.builtin.text.Encoding;
import org.multilog.core.builtin.text.TextBuiltins;
import org.multilog.core.fd.FdBuiltins;
import org.multilog.core.load.Declaration;
import org.multilog.core.load.ModuleBuiltin;
import org.multilog.core.load.SourceEnumeration;
import org.multilog.core.load.grammar.GrammarBuiltin;
import org.multilog.core.spi.Builtin;
import org.multilog.core.tabling.TablingBuiltin;

/**
 * The registry of builtins. A topic's classes are loaded when the earlier ones lack a predicate.
 */
final class BuiltinRegistry {
  private BuiltinRegistry() {}

  /** The builtins of a topic, the most used first, or null after the last topic. */
  static @Nullable List<? extends Builtin> get(int topic) {
    return switch (topic) {
      case 0 -> List.of(Generator.values());
      case 1 -> List.of(TermEnumeration.values());
      case 2 -> List.of(TermComparison.values());
      case 3 -> List.of(TypeTest.values());
      case 4 -> List.of(MathBuiltin.values());
      case 5 -> List.of(TermConstruction.values());
      case 6 -> List.of(Sorting.values());
      case 7 -> List.of(Declaration.values());
      case 8 -> IoBuiltins.all();
      case 9 -> List.of(Update.values());
      case 10 -> List.of(ClauseSearch.values());
      case 11 -> TextBuiltins.all();
      case 12 -> List.of(Mutation.values());
      case 13 -> List.of(Environment.values());
      case 14 -> List.of(GrammarBuiltin.values());
      case 15 -> List.of(StateEnumeration.values());
      case 16 -> List.of(Attribute.values());
      case 17 -> List.of(VariantSetBuiltin.values());
      case 18 -> List.of(ModuleBuiltin.values());
      case 19 -> List.of(SourceEnumeration.values());
      case 20 -> List.of(TablingBuiltin.values());
      case 21 -> ConcurrencyBuiltins.all();
      case 22 -> DataBuiltins.all();
      case 23 -> FdBuiltins.all();
      case 24 -> List.of(TermAnalysis.values());
      case 25 -> List.of(Encoding.values());
      case 26 -> List.of(LocaleBuiltin.values());
      default -> null;
    };
  }
}

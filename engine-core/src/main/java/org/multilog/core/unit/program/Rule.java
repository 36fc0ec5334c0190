package org.multilog.core.unit.program;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Term;
import org.multilog.core.unit.frozen.FormulaPattern;

/**
 * A clause that is ready to run.
 *
 * @param slots the size of its frame
 * @param calls the goals of its body that become queries
 */
public record Rule(
    FormulaPattern head,
    int slots,
    RuleStep body,
    List<FormulaPattern> calls,
    @Nullable Origin origin) {
  /** Its head or one of its calls, with fresh variables. */
  Term fresh(FormulaPattern formula) {
    return formula.toTerm(new Term[slots]);
  }
}

package org.multilog.core.unit.program;

import java.util.BitSet;
import java.util.List;
import org.multilog.core.db.Goals;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.unit.frozen.FormulaPattern;
import org.multilog.core.unit.frozen.Freezer;
import org.multilog.core.unit.frozen.InternPool;

/** Answers that unify with the label go from one process to another, and queries the other way. */
public final class Channel {
  private final ProcessDeclaration from;
  private final ProcessDeclaration to;
  private final Term label;
  private final Rule service;

  /** Both ends of a channel are rules for its label, as in the thesis's reduction theorem. */
  Channel(ProcessDeclaration from, Term label, ProcessDeclaration to, InternPool pool) {
    this.from = from;
    this.to = to;
    this.label = label;
    Freezer freezer = new Freezer(pool);
    FormulaPattern pattern = freezer.pattern(Goals.functor(label), Goals.arguments(label));
    BitSet all = new BitSet();
    all.set(0, freezer.slots());
    RuleStep request = new RuleStep.Send(pattern, this, /* isQuery= */ true);
    RuleStep reply = new RuleStep.Send(pattern, this, /* isQuery= */ false);
    RuleStep await = new RuleStep.Join(pattern, /* asks= */ true, all, reply);
    this.service = new Rule(pattern, freezer.slots(), await, List.of(), null);
    to.procedure(pattern.functor())
        .requests
        .add(new Rule(pattern, freezer.slots(), request, List.of(), null));
  }

  /** The process that answers. */
  public ProcessDeclaration from() {
    return from;
  }

  /** The process that asks. */
  public ProcessDeclaration to() {
    return to;
  }

  /** The rule by which the answering process serves a query that has arrived. */
  public Rule service() {
    return service;
  }

  /** Its declaration, as in {@code channel(supplier, price(_, _), shop)}. */
  public String describe(Syntax syntax) {
    return Formulas.show(
        Struct.of("channel", Atom.of(from.name()), label, Atom.of(to.name())), syntax);
  }

  Term label() {
    return label;
  }
}

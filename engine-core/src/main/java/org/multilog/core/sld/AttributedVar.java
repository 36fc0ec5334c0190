package org.multilog.core.sld;

import org.multilog.core.term.Atom;
import org.multilog.core.term.Footprint;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** A variable with attributes. Binding it wakes {@code '$wake'(Attributes, Value)}. */
public final class AttributedVar extends Var implements Footprint.Holder {
  private static final Functor CELL = Functor.of("attributes", 1);

  private final Struct cell = Struct.of(CELL, Atom.NIL);

  /** A chain {@code att(Module, Value, Rest)} that ends in {@code []}. */
  public Term attributes() {
    return cell.rawArg(0);
  }

  /** Replaces the attributes until backtracking. */
  public void setAttributes(Term attributes, Machine machine) {
    machine.constrained = true;
    machine.assign(cell, 0, attributes);
  }

  @Override
  public void measure(Footprint footprint) {
    footprint.add(attributes());
  }
}

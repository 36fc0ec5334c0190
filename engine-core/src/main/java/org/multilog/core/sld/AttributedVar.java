package org.multilog.core.sld;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Database;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Attributed;
import org.multilog.core.term.Footprint;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** A variable with attributes. Binding it wakes {@code '$wake'(Attributes, Value)}. */
public final class AttributedVar extends Var implements Footprint.Holder, Attributed {
  private static final Functor CELL = Functor.of("attributes", 1);

  private static final Functor ATT = Functor.of("att", 3);

  private final Struct cell = Struct.of(CELL, Atom.NIL);

  @Override
  public Term attributes() {
    return cell.rawArg(0);
  }

  /** Replaces the attributes until backtracking. */
  public void setAttributes(Term attributes, Machine machine) {
    Database database = machine.database;
    if (!database.hasAttributes) {
      database.hasAttributes = true;
    }
    machine.assign(cell, 0, attributes);
  }

  /** The attribute of a module, or null. */
  public @Nullable Term attribute(Atom module) {
    for (Term rest = attributes().deref(); rest instanceof Struct entry; rest = entry.arg(2)) {
      if (entry.arg(0) == module) {
        return entry.arg(1);
      }
    }
    return null;
  }

  /** Changes a module's attribute until backtracking. A new one comes last, and null removes it. */
  public void putAttribute(Atom module, @Nullable Term value, Machine machine) {
    List<Struct> before = new ArrayList<>();
    Term rest = attributes().deref();
    while (rest instanceof Struct entry) {
      rest = entry.arg(2);
      if (entry.arg(0) == module) {
        break;
      }
      before.add(entry);
    }
    Term result = value == null ? rest : Struct.of(ATT, module, value, rest);
    for (int i = before.size() - 1; i >= 0; i--) {
      result = Struct.of(ATT, before.get(i).arg(0), before.get(i).arg(1), result);
    }
    setAttributes(result, machine);
  }

  @Override
  public AttributedVar blank() {
    AttributedVar blank = new AttributedVar();
    blank.serial();
    return blank;
  }

  @Override
  public void initialize(Term attributes) {
    cell.fill(0, attributes);
  }

  @Override
  public void measure(Footprint footprint) {
    footprint.add(attributes());
  }
}

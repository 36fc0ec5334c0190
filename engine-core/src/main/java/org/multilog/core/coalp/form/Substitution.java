package org.multilog.core.coalp.form;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Bindings of variables. A value may hold variables that are bound too, but never in a cycle. */
public final class Substitution {
  private static final int MOST_SCANNED = 8;

  private record Binding(Form variable, Form value, @Nullable Binding earlier) {}

  private @Nullable Binding latest;
  private @Nullable Map<Form, Form> table;
  private int size;
  private long mask;

  /** Binds a variable that is not bound yet. */
  public void bind(Form variable, Form value) {
    latest = new Binding(variable, value, latest);
    mask |= variable.mask();
    if (table != null) {
      table.put(variable, value);
    } else if (++size > MOST_SCANNED) {
      table = new HashMap<>();
      for (Binding binding = latest; binding != null; binding = binding.earlier) {
        table.put(binding.variable, binding.value);
      }
    }
  }

  /** Adds the bindings of a substitution that binds other variables. */
  public void bindAll(Substitution other) {
    for (Binding binding = other.latest; binding != null; binding = binding.earlier) {
      bind(binding.variable, binding.value);
    }
  }

  /** False if this surely binds none of the variables in a {@link Form#mask}. */
  public boolean touches(long variables) {
    return (mask & variables) != 0;
  }

  /** The form with every binding applied. */
  public Form apply(Form form) {
    return new Rewriter(this).rewrite(form);
  }

  @SuppressWarnings("ReferenceEquality")
  @Nullable Form valueOf(Form variable) {
    if (table != null) {
      return table.get(variable);
    }
    for (Binding binding = latest; binding != null; binding = binding.earlier) {
      if (binding.variable == variable) {
        return binding.value;
      }
    }
    return null;
  }

  /** Follows bindings to an unbound variable or to a form that is no variable. */
  Form follow(Form form) {
    Form end = form;
    while (end.isFlexible() && touches(end.mask())) {
      Form value = valueOf(end);
      if (value == null) {
        break;
      }
      end = value;
    }
    return end;
  }
}

package org.multilog.core.coalp.form;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Applies one substitution to forms. What is unchanged is reused, and what was shared stays so. */
public final class Rewriter {
  private static final int COMPOUNDS_UNRECORDED = 64;

  /** A compound whose arguments are being rewritten. */
  private static final class Frame {
    final Form original;
    final Form[] args;
    final @Nullable Frame outer;
    int filled;
    boolean changed;

    Frame(Form original, @Nullable Frame outer) {
      this.original = original;
      this.args = new Form[original.arity()];
      this.outer = outer;
    }

    @SuppressWarnings("ReferenceEquality")
    void fill(Form arg) {
      changed |= arg != original.arg(filled);
      args[filled++] = arg;
    }
  }

  private final Substitution substitution;
  private @Nullable IdentityHashMap<Form, Form> rewritten;
  private int compounds;

  public Rewriter(Substitution substitution) {
    this.substitution = substitution;
  }

  /** The instance of a form, which is the same object if none of its variables is bound. */
  public Form rewrite(Form root) {
    Frame frame = null;
    Form next = root;
    while (true) {
      next = substitution.follow(next);
      Form done = known(next);
      if (done == null) {
        frame = new Frame(next, frame);
        next = next.arg(0);
        continue;
      }
      for (; frame != null; frame = frame.outer) {
        frame.fill(done);
        if (frame.filled < frame.args.length) {
          break;
        }
        done = finish(frame);
      }
      if (frame == null) {
        return done;
      }
      next = frame.original.arg(frame.filled);
    }
  }

  private @Nullable Form known(Form form) {
    if (form.arity() == 0 || !substitution.touches(form.mask())) {
      return form;
    }
    return rewritten == null ? null : rewritten.get(form);
  }

  private Form finish(Frame frame) {
    Form original = frame.original;
    Form result = frame.changed ? Form.compound(original.symbol(), frame.args) : original;
    if (++compounds > COMPOUNDS_UNRECORDED) {
      if (rewritten == null) {
        rewritten = new IdentityHashMap<>();
      }
      rewritten.put(original, result);
    }
    return result;
  }
}

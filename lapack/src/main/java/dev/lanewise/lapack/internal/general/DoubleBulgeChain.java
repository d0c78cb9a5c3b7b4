package dev.lanewise.lapack.internal.general;

import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.core.Tuning;

/**
 * A QR sweep with many shifts, as a chain of small bulges that lie two rows apart. One large bulge would blur its
 * shifts. The chain moves through the active block a {@link DoubleWindow} at a time.
 */
final class DoubleBulgeChain extends Reusable {
  static final int MOST_BULGES = Tuning.MOST_BULGES.value();

  private static final Kind<DoubleBulgeChain> KIND = new Kind<>(DoubleBulgeChain.class) {
    @Override
    protected DoubleBulgeChain create() {
      return new DoubleBulgeChain();
    }
  };

  private final DoubleBulge[] bulges = new DoubleBulge[MOST_BULGES];
  private int count;

  private DoubleBulgeChain() {
    for (int b = 0; b < bulges.length; b++) {
      bulges[b] = new DoubleBulge();
    }
  }

  static DoubleBulgeChain take(Context context) {
    return context.take(KIND);
  }

  /** Makes up to so many bulges, whose shifts are the last eigenvalues before a row of a Schur form. */
  void setShifts(DoubleSchurForm schur, int end, int most) {
    count = 0;
    // A conjugate pair makes a bulge. Any other eigenvalue waits for the next of its kind.
    for (int k = end, waiting = -1; k > 0 && count < most;) {
      k -= schur.blockBefore(k);
      double re = schur.re(k, k);
      double im = schur.eigenvalueIm(k);
      if (schur.blockFrom(k) == 2) {
        bulges[count++].setShifts(re, im, re, -im);
      } else if (waiting < 0) {
        waiting = k;
      } else {
        bulges[count++].setShifts(schur.re(waiting, waiting), schur.im(waiting, waiting), re, im);
        waiting = -1;
      }
    }
  }

  /** Makes up to so many bulges with exceptional shifts, from the last rows of the active block. */
  void setExceptionalShifts(DoubleSchurForm form, int most, int attempt) {
    count = Math.min(most, (form.end - form.start - 1) / 2);
    for (int b = 0; b < count; b++) {
      bulges[b].setExceptionalShifts(form, form.end - 1 - 2 * b, attempt + b);
    }
  }

  /** Chases the bulges through the active block, whose order is 3 or more. */
  void sweep(Context context, DoubleSchurForm form) {
    // GEMM does the least work for each row of progress where the chain moves by its own length.
    int step = Math.max(2 * count, Tuning.LEAST_CHAIN_STEP.value());
    int gone = form.end - 1 + 2 * (count - 1);
    int mark = context.mark();
    for (int head = form.start; count > 0 && head < gone;) {
      int next = head == form.start ? head + 2 * (count - 1) + step : head + step;
      // The last window takes the chain all the way out.
      next = next + 3 >= form.end ? gone : next;
      advance(context, form, head, next);
      context.release(mark);
      head = next;
    }
  }

  /** Moves the first bulge from one row to another, and each of the others as far. */
  private void advance(Context context, DoubleSchurForm form, int head, int next) {
    int top = position(form, head, count - 1);
    DoubleWindow window = DoubleWindow.open(context, form, top, Math.min(next + 3, form.end));
    for (int b = 0; b < count; b++) {
      int from = position(form, head, b);
      if (head == form.start) {
        bulges[b].introduce(window.inner, 0);
      }
      // Each bulge has given U two more subdiagonals.
      window.inner.limitBasis(from - top, 2 * b);
      bulges[b].chase(window.inner, from - top, position(form, next, b) - top, form.end - top);
    }
    window.commit(context);
  }

  /** Returns the row of bulge b while the first one is at {@code head}. Bulges wait at the two ends of the block. */
  private static int position(DoubleSchurForm form, int head, int b) {
    return Math.max(form.start, Math.min(head - 2 * b, form.end - 1));
  }

  @Override
  protected void forget() {}
}

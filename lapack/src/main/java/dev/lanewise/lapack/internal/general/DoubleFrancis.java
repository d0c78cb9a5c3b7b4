package dev.lanewise.lapack.internal.general;

import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.core.Tuning;

/**
 * Francis's QR iteration for small blocks, real or complex: one bulge at a time, with shifts from the last two rows.
 */
final class DoubleFrancis extends Reusable {
  static final int TINY_ORDER = Tuning.TINY_GENERAL_ORDER.value();

  // These count the sweeps since an eigenvalue was last found. It usually takes two or three.
  private static final int SWEEPS_WITH_BOTH_SHIFTS = 6;
  private static final int SWEEPS_PER_EXCEPTION = 10;
  private static final int SWEEPS_BEFORE_DEFLATING_BY_NORM = 25;
  private static final int MOST_SWEEPS = 1000;

  private static final Kind<DoubleFrancis> KIND = new Kind<>(DoubleFrancis.class) {
    @Override
    protected DoubleFrancis create() {
      return new DoubleFrancis();
    }
  };

  private final DoubleBulge bulge = new DoubleBulge();
  private final DoubleTwoByTwo corner = new DoubleTwoByTwo();

  private DoubleFrancis() {}

  /** Brings a range of rows to Schur form. Returns 0, or the end of the rows that have not converged. */
  static int iterate(Context context, DoubleSchurForm form, int from, int to) {
    int mark = context.mark();
    int unconverged = context.take(KIND).iterate(form, from, to);
    context.release(mark);
    return unconverged;
  }

  private int iterate(DoubleSchurForm form, int from, int to) {
    for (int end = to, sweeps = 0; end > from;) {
      form.activateLastBlock(from, end, sweeps >= SWEEPS_BEFORE_DEFLATING_BY_NORM);
      int start = form.start;
      if (end - start <= 2) {
        if (end - start == 2) {
          corner.standardize(form, start);
        }
        end = start;
        sweeps = 0;
      } else if (++sweeps > MOST_SWEEPS) {
        return end;
      } else if (!form.complex && form.order() <= TINY_ORDER && sweeps <= SWEEPS_WITH_BOTH_SHIFTS) {
        DoubleTinySweep.sweep(form);
      } else {
        chooseShifts(form, sweeps);
        bulge.introduce(form, start);
        bulge.chase(form, start, end - 1, end);
      }
    }
    return 0;
  }

  private void chooseShifts(DoubleSchurForm form, int sweep) {
    if (sweep % SWEEPS_PER_EXCEPTION == 0) {
      boolean atTop = sweep % (2 * SWEEPS_PER_EXCEPTION) == 0;
      bulge.setExceptionalShifts(form, atTop ? form.start + 2 : form.end - 1, sweep / SWEEPS_PER_EXCEPTION);
      return;
    }
    corner.solve(form, form.end - 2);
    // Two shifts that lie symmetrically in the spectrum can stall, so the nearer one is taken twice where that is free.
    if (form.complex ? sweep <= SWEEPS_WITH_BOTH_SHIFTS : corner.nearIm != 0) {
      bulge.setShifts(corner.farRe, corner.farIm, corner.nearRe, corner.nearIm);
    } else {
      bulge.setShifts(corner.nearRe, corner.nearIm, corner.nearRe, corner.nearIm);
    }
  }

  @Override
  protected void forget() {}
}

package dev.lanewise.lapack.internal.general;

import dev.lanewise.core.Context;
import dev.lanewise.core.Tuning;

/**
 * The QR iteration on a Hessenberg matrix, real or complex. On a large block it goes in rounds: early deflation splits
 * off what has converged and proposes shifts, and a chain of bulges applies them.
 */
final class DoubleQrIteration {
  private static final int FRANCIS_ORDER = Tuning.FRANCIS_ORDER.value();

  /** If early deflation splits off this percentage of its window, another is likely to succeed without a sweep. */
  private static final int PERCENT_THAT_SAVES_A_SWEEP = 15;

  // These count the rounds since an eigenvalue was last found. It usually takes one.
  private static final int ROUNDS_PER_EXCEPTION = 5;
  private static final int ROUNDS_BEFORE_DEFLATING_BY_NORM = 12;
  private static final int MOST_ROUNDS = 60;

  private DoubleQrIteration() {}

  /** Brings a range of rows to Schur form. Returns 0, or the end of the rows that have not converged. */
  static int iterate(Context context, DoubleSchurForm form, int from, int to) {
    if (form.order() <= FRANCIS_ORDER) {
      return DoubleFrancis.iterate(context, form, from, to);
    }
    DoubleBulgeChain chain = DoubleBulgeChain.take(context);
    for (int end = to, rounds = 0; end > from;) {
      form.activateLastBlock(from, end, rounds >= ROUNDS_BEFORE_DEFLATING_BY_NORM);
      int start = form.start;
      if (end - start <= 2 || ++rounds > MOST_ROUNDS) {
        int unconverged = DoubleFrancis.iterate(context, form, start, end);
        if (unconverged != 0) {
          return unconverged;
        }
        form.end = start;
      } else {
        round(context, form, chain, rounds);
      }
      rounds = form.end < end ? 0 : rounds;
      end = form.end;
    }
    return 0;
  }

  /** Works on the active block, and moves its end up by the rows that have converged. */
  private static void round(Context context, DoubleSchurForm form, DoubleBulgeChain chain, int round) {
    int order = form.end - form.start;
    int bulges = Math.min(DoubleBulgeChain.MOST_BULGES, (int) Math.sqrt(1.6 * order));
    // A small block is one window, in which everything converges.
    int window = order <= FRANCIS_ORDER ? order : Math.min(2 * bulges + bulges / 4, order / 2);
    int found = DoubleEarlyDeflation.deflate(context, form, window, chain, bulges);
    form.end -= found;
    if (100 * found < PERCENT_THAT_SAVES_A_SWEEP * window && order - found > FRANCIS_ORDER) {
      if (found == 0 && round % ROUNDS_PER_EXCEPTION == 0) {
        chain.setExceptionalShifts(form, bulges, round);
      }
      chain.sweep(context, form);
    }
  }
}

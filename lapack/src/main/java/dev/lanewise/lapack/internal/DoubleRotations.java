package dev.lanewise.lapack.internal;

import static dev.lanewise.core.DoubleMath.multiplyAdd;
import static dev.lanewise.core.DoubleWorkspace.START;
import static dev.lanewise.lapack.internal.DoubleRotationStrip.HEIGHT;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Job;
import dev.lanewise.core.Tuning;

/**
 * Makes real plane rotations, and applies them to the columns of a real or complex matrix Z.
 *
 * <p>Rotations are logged, and applied many sweeps at a time. Rows do not depend on one another, so Z is cut into strips
 * of a few rows, and each strip takes the whole log while it is in a cache. Z is up to date only after {@link #flush}.
 * A real Z of very few rows takes each rotation at once, with the same bits.
 *
 * <pre>{@code
 * DoubleRotations rotations = DoubleRotations.on(context, z);
 * double r = rotations.make(f, g);
 * rotations.add(j, j + 1, rotations.cosine(), rotations.sine());
 * rotations.flush();
 * }</pre>
 */
public final class DoubleRotations extends Job {
  private static final int SWEEPS = Tuning.LOGGED_SWEEPS.value();
  private static final int MOST_RUNS = 8 * SWEEPS;
  private static final int FEW_ROWS = Tuning.UNLOGGED_ROWS.value();
  private static final int THREADED_WORK = Tuning.THREADED_ROTATIONS.value();

  private static final Kind<DoubleRotations> KIND = new Kind<>(DoubleRotations.class) {
    @Override
    protected DoubleRotations create() {
      return new DoubleRotations();
    }
  };

  // A run is a series of rotations in the columns (j, j + step), (j + step, j + 2 step) and so on.
  private final int[] runColumn = new int[MOST_RUNS];
  private final int[] runStep = new int[MOST_RUNS];

  /** Where each run starts in the log, and after the last run where that ends. */
  private final int[] runStart = new int[MOST_RUNS + 1];

  private Context owner;
  private DoubleView z;

  /** The cosine and the sine of each rotation, up to the cell {@link #end}. It is null if nothing is logged. */
  private double[] log;

  private int end;
  private int limit;
  private int runs;

  // The columns of a rotation that would continue the last run.
  private int nextJ;
  private int nextK;

  // The range of the columns that the log touches.
  private int lowest;
  private int highest;

  private double cosine;
  private double sine;

  private DoubleRotations() {}

  /** Takes an empty log for Z. If Z is null or has no rows, rotations are made but not kept. */
  public static DoubleRotations on(Context context, DoubleView z) {
    DoubleRotations rotations = context.take(KIND);
    rotations.owner = context;
    rotations.z = z == null || z.rows() == 0 ? null : z;
    if (rotations.z != null && (z.isComplex() || z.rows() > FEW_ROWS)) {
      int cells = (int) Math.min(DoubleWorkspace.MOST_KEPT, 2L * SWEEPS * z.columns());
      rotations.log = DoubleWorkspace.take(context, cells);
      rotations.limit = START + cells;
    }
    rotations.clear();
    return rotations;
  }

  /**
   * Makes the rotation with c f + s g = r and c g − s f = 0, and returns r, which is not negative. Nothing overflows
   * unless r does, and c² + s² = 1 also for subnormal arguments. If both are 0, c is 1.
   */
  public double make(double f, double g) {
    double squares = multiplyAdd(f, f, g * g);
    if (!DoubleRange.isSafe(squares)) {
      return makeScaled(f, g);
    }
    double r = Math.sqrt(squares);
    cosine = f / r;
    sine = g / r;
    return r;
  }

  private double makeScaled(double f, double g) {
    double scale = DoubleRange.scaleToOne(Math.max(Math.abs(f), Math.abs(g)));
    double scaledF = scale * f;
    double scaledG = scale * g;
    double r = Math.sqrt(multiplyAdd(scaledF, scaledF, scaledG * scaledG));
    cosine = r == 0 ? 1 : scaledF / r;
    sine = r == 0 ? 0 : scaledG / r;
    return r / scale;
  }

  /** Returns c of the rotation that was last {@linkplain #make made}. */
  public double cosine() {
    return cosine;
  }

  /** Returns its s. */
  public double sine() {
    return sine;
  }

  /**
   * Logs (x, y) ← (c x + s y, c y − s x), where x is column j and y is another column k. It is fastest if j is the k of
   * the rotation before, so a sweep to the left names the higher column first.
   */
  public void add(int j, int k, double c, double s) {
    if (log != null) {
      append(j, k, c, s);
    } else if (z != null) {
      rotateAtOnce(j, k, c, s);
    }
  }

  private void rotateAtOnce(int j, int k, double c, double s) {
    double[] array = z.array();
    int toY = (k - j) * z.columnStride();
    for (int cell = z.cell(0, j), stride = z.rowStride(), last = z.cell(z.rows(), j); cell != last; cell += stride) {
      double x = array[cell];
      double y = array[cell + toY];
      array[cell] = multiplyAdd(x, c, y * s);
      array[cell + toY] = multiplyAdd(x, -s, y * c);
    }
  }

  private void append(int j, int k, double c, double s) {
    if (j != nextJ || k != nextK || end == limit) {
      startRun(j, k);
    }
    log[end] = c;
    log[end + 1] = s;
    end += 2;
    nextJ = k;
    nextK = 2 * k - j;
  }

  private void startRun(int j, int k) {
    if (runs == MOST_RUNS || end == limit) {
      flush();
    }
    closeRun();
    runColumn[runs] = j;
    runStep[runs] = k - j;
    runs++;
  }

  private void closeRun() {
    runStart[runs] = end;
    if (runs > 0) {
      lowest = Math.min(lowest, Math.min(runColumn[runs - 1], nextJ));
      highest = Math.max(highest, Math.max(runColumn[runs - 1], nextJ));
    }
  }

  /** Applies what has been logged to Z. */
  public void flush() {
    if (runs == 0) {
      return;
    }
    closeRun();
    int height = z.rows() * z.cellsPerElement();
    if (height <= HEIGHT) {
      int mark = owner.mark();
      run(owner, 0);
      owner.release(mark);
    } else {
      long work = (long) height * (end - START) / 2;
      runAll(owner, (height - 1) / HEIGHT + 1, (int) Math.min(owner.threads(), 1 + work / THREADED_WORK));
    }
    clear();
  }

  private void clear() {
    end = START;
    runs = 0;
    nextJ = -1;
    lowest = Integer.MAX_VALUE;
    highest = 0;
  }

  /** Copies one strip of Z, rotates it, and copies it back. A complex row counts as two real ones. */
  @Override
  protected void run(Context context, int task) {
    int top = task * (HEIGHT / z.cellsPerElement());
    int rows = Math.min(HEIGHT / z.cellsPerElement(), z.rows() - top);
    int height = rows * z.cellsPerElement();
    double[] strip = DoubleWorkspace.take(context, (highest - lowest + 1L) * HEIGHT);
    for (int j = lowest, cell = START; j <= highest; j++, cell += HEIGHT) {
      DoubleStrided.copy(z.isComplex(), rows, z.array(), z.cell(top, j), z.rowStride(), strip, cell,
          z.cellsPerElement());
    }
    for (int r = 0; r < runs; r++) {
      DoubleRotationStrip.sweep(height, log, runStart[r], runStart[r + 1], strip,
          START + (runColumn[r] - lowest) * HEIGHT, runStep[r] * HEIGHT);
    }
    for (int j = lowest, cell = START; j <= highest; j++, cell += HEIGHT) {
      DoubleStrided.copy(z.isComplex(), rows, strip, cell, z.cellsPerElement(), z.array(), z.cell(top, j),
          z.rowStride());
    }
  }

  @Override
  protected void forget() {
    owner = null;
    z = null;
    log = null;
  }
}

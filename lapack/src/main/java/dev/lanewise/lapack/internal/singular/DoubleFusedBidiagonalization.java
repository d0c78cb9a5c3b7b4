package dev.lanewise.lapack.internal.singular;

import static dev.lanewise.blas.internal.DoubleComplexMath.productIm;
import static dev.lanewise.blas.internal.DoubleComplexMath.productRe;
import static dev.lanewise.core.DoubleMath.LANES;
import static dev.lanewise.core.DoubleMath.multiplyAdd;
import static dev.lanewise.core.DoubleWorkspace.START;
import static dev.lanewise.lapack.internal.DoubleMatrices.im;
import static dev.lanewise.lapack.internal.DoubleMatrices.re;
import static dev.lanewise.lapack.internal.DoubleStrided.BLAS;
import static dev.lanewise.lapack.internal.singular.DoubleBidiagonalLoops.GROUP;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.DoubleWorkspace;
import dev.lanewise.core.Job;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleRange;
import dev.lanewise.lapack.internal.DoubleReflection;
import dev.lanewise.lapack.internal.DoubleStrided;
import java.util.Arrays;

/**
 * A {@link DoubleBidiagonalization} with one pass over the matrix for each step, where the textbook has four.
 *
 * <p>The two reflectors of a step add v pᵀ + x qᵀ to A, and that is put off until the next pass. With each column a in
 * hand, the pass then takes the product with the next reflector h, which gives the column's next p and its element r of
 * the row to be reflected. It also sums z = Σ a conj(r). The row's reflector, with the vector q, is known only afterwards,
 * but tau q = e1 − r / beta, so x follows from z without another pass.
 *
 * <p>The passes work on a copy of A in padded columns, with real and imaginary parts apart. The columns are cut into
 * parts by the size alone, and each part sums a z of its own, so the bits do not depend on the threads.
 */
final class DoubleFusedBidiagonalization extends Job {
  private static final int PART_CELLS = Tuning.BIDIAGONAL_PART_BYTES.value() / Double.BYTES;
  private static final int MOST_PARTS = 16;

  /** From this size on, an aligned copy is worth the larger array that it takes. */
  private static final int ALIGNED_CELLS = (32 << 10) / Double.BYTES;

  /** So many rows of a transposed matrix are copied at a time, so that their cache lines stay in L1. */
  private static final int TRANSPOSED_ROWS = 32;

  /** Where column 0 is in p and q. The group before it holds zeros, with which a loop changes nothing. */
  private static final int FIRST_WEIGHT = START + GROUP;

  private static final Kind<DoubleFusedBidiagonalization> KIND = new Kind<>(DoubleFusedBidiagonalization.class) {
    @Override
    protected DoubleFusedBidiagonalization create() {
      return new DoubleFusedBidiagonalization();
    }
  };

  private DoubleView a;
  private boolean complex;
  private int m;
  private int n;

  /** The cells in an element. */
  private int width;

  /** The copy of A, columns of zeros that fill its last group, then v, x, h and each part's z. */
  private double[] cells;

  private int ld;

  // The cells of row 0 of those vectors.
  private int v;
  private int x;
  private int h;
  private int z;

  private double[] p;
  private double[] q;

  /** The column that is being made into a reflector, interleaved in complex. */
  private double[] column;

  // The step in hand, and the scalar of h.
  private int step;
  private double tauRe;
  private double tauIm;

  private int groups;
  private int parts;
  private int tasks;

  private DoubleFusedBidiagonalization() {}

  /** Takes the workspace for A. */
  static DoubleFusedBidiagonalization prepare(Context context, DoubleView a) {
    DoubleFusedBidiagonalization reduction = context.take(KIND);
    reduction.takeWorkspace(context, a);
    return reduction;
  }

  private void takeWorkspace(Context context, DoubleView matrix) {
    a = matrix;
    complex = a.isComplex();
    m = a.rows();
    n = a.columns();
    width = a.cellsPerElement();
    // An odd number of vectors spreads the columns over the sets of the cache.
    ld = ((m - 1) / LANES + 1 | 1) * LANES;
    plan(0);
    long size = (long) ld * (width * (n + 3L + parts) + GROUP);
    cells = size < ALIGNED_CELLS ? DoubleWorkspace.take(context, size) : DoubleWorkspace.takeAligned(context, size);
    v = START + ld * (width * n + GROUP);
    x = v + width * ld;
    h = x + width * ld;
    z = h + width * ld;
    p = DoubleWorkspace.take(context, (long) width * n + 2 * GROUP);
    q = DoubleWorkspace.take(context, (long) width * n + 2 * GROUP);
    column = DoubleWorkspace.take(context, (long) width * m);
  }

  private void plan(int j) {
    step = j;
    groups = (width * (n - j - 1) + GROUP - 1) / GROUP;
    long worthwhile = (long) GROUP * groups * (m - j) / PART_CELLS;
    parts = Integer.highestOneBit((int) Math.max(1, Math.min(worthwhile, Math.min(MOST_PARTS, groups / 4))));
  }

  /** Sets B and the scalars, and overwrites A with the reflectors. */
  void reduce(Context context, DoubleView leftScalars, DoubleView rightScalars, DoubleBidiagonal b) {
    load();
    for (int j = 0, mark = context.mark(); j < n; j++, context.release(mark)) {
      plan(j);
      b.d[START + j] = reflectColumn(context, leftScalars.block(j, 0, 1, 1));
      if (j + 1 < n) {
        pass(context);
        b.e[START + j] = reflectRow(context, rightScalars.block(j, 0, 1, 1));
      }
    }
  }

  private void load() {
    for (int l = 0; l < width * n; l++) {
      Arrays.fill(cells, START + l * ld + m, START + (l + 1) * ld, 0);
    }
    Arrays.fill(cells, start(n), z, 0);
    Arrays.fill(p, START, weight(n) + GROUP, 0);
    Arrays.fill(q, START, weight(n) + GROUP, 0);
    int height = a.isTransposed() ? TRANSPOSED_ROWS : m;
    for (int top = 0; top < m; top += height) {
      for (int j = 0; j < n; j++) {
        split(Math.min(height, m - top), a.array(), a.cell(top, j), a.rowStride(), start(j) + top);
      }
    }
  }

  /** Brings the step's column up to date, and makes h from it. Returns the element of B. */
  private double reflectColumn(Context context, DoubleView tau) {
    int j = step;
    updateColumn(start(j), weight(j));
    double beta =
        DoubleReflection.generate(DoubleView.columnMajor(context, complex, m - j, 1, column, START, m), 0, tau);
    tauRe = re(tau, 0, 0);
    tauIm = im(tau, 0, 0);
    DoubleStrided.copy(complex, m - j, column, START, width, a.array(), a.cell(j, j), a.rowStride());
    split(m - j, column, START, width, h + j);
    return beta;
  }

  private void updateColumn(int from, int weight) {
    double[] c = cells;
    double pRe = p[weight];
    double qRe = q[weight];
    if (!complex) {
      for (int i = step, to = START - step; i < m; i++) {
        column[to + i] = multiplyAdd(c[x + i], qRe, multiplyAdd(c[v + i], pRe, c[from + i]));
      }
      return;
    }
    double pIm = p[weight + 1];
    double qIm = q[weight + 1];
    for (int i = step, to = START; i < m; i++, to += 2) {
      column[to] =
          c[from + i] + productRe(c[v + i], c[v + ld + i], pRe, pIm) + productRe(c[x + i], c[x + ld + i], qRe, qIm);
      column[to + 1] = c[from + ld + i] + productIm(c[v + i], c[v + ld + i], pRe, pIm)
          + productIm(c[x + i], c[x + ld + i], qRe, qIm);
    }
  }

  /** Updates the columns after the step's own. Overwrites p with the next p, and q with the row r, and sets z. */
  private void pass(Context context) {
    tasks = Math.min(parts, context.threads());
    if (tasks == 1) {
      run(context, 0);
    } else {
      runAll(context, tasks, tasks);
    }
    for (int part = 1; part < parts; part++) {
      for (int sum = z + step; sum < z + width * ld; sum += ld) {
        BLAS.daxpy(m - step, 1, cells, sum + part * width * ld, 1, cells, sum, 1);
      }
    }
  }

  /** Every other step runs backwards, and so starts on the columns that the last one left in the cache. */
  @Override
  protected void run(Context context, int task) {
    // Whole vectors are taken. v, x and h are 0 in the rows that this adds.
    int top = step & -LANES;
    DoubleBidiagonalLoops loops = context.take(DoubleBidiagonalLoops.KIND);
    loops.cells = cells;
    loops.ld = ld;
    loops.rows = (m - top + LANES - 1) & -LANES;
    loops.firstV = v + top;
    loops.p = p;
    loops.q = q;
    int from = parts * task / tasks;
    int to = parts * (task + 1) / tasks;
    for (int i = from; i < to; i++) {
      passPart(loops, step % 2 == 0 ? i : from + to - 1 - i, top);
    }
  }

  private void passPart(DoubleBidiagonalLoops loops, int part, int top) {
    loops.firstZ = z + part * width * ld + top;
    for (int l = 0; l < width; l++) {
      Arrays.fill(cells, loops.firstZ + l * ld, loops.firstZ + l * ld + loops.rows, 0);
    }
    int from = groups * part / parts;
    int to = groups * (part + 1) / parts;
    int previous = -1;
    int earlierWeights = START;
    for (int i = from; i < to; i++) {
      int j = step + 1 + (step % 2 == 0 ? i : from + to - 1 - i) * (complex ? GROUP / 2 : GROUP);
      int current = start(j) + top;
      loops.advance(complex, current, previous < 0 ? current : previous, weight(j), earlierWeights);
      finishGroup(loops, start(j) + step, weight(j));
      previous = current;
      earlierWeights = weight(j);
    }
    loops.advance(complex, previous, previous, START, earlierWeights);
  }

  /** The reflector adds h p to a column, with p = −conj(tau) hᴴ a. Since h begins with 1, the row gets r = a + p. */
  private void finishGroup(DoubleBidiagonalLoops loops, int inRow, int weight) {
    if (complex) {
      for (int l = 0; l < GROUP; l += 2) {
        double re = loops.product(l);
        double im = loops.product(l + 1);
        p[weight + l] = productRe(-tauRe, tauIm, re, im);
        p[weight + l + 1] = productIm(-tauRe, tauIm, re, im);
      }
    } else {
      for (int l = 0; l < GROUP; l++) {
        p[weight + l] = -tauRe * loops.product(l);
      }
    }
    for (int l = 0; l < GROUP; l++) {
      q[weight + l] = cells[inRow + l * ld] + p[weight + l];
    }
  }

  /** Makes q from the row r, and sets v ← h and x ← −(A + h pᵀ) conj(tau q). Returns the element of B. */
  private double reflectRow(Context context, DoubleView tau) {
    int j = step + 1;
    double beta =
        DoubleReflection.generate(DoubleView.columnMajor(context, complex, n - j, 1, q, weight(j), n), 0, tau);
    DoubleStrided.copy(complex, n - j, q, weight(j), width, a.array(), a.cell(step, j), a.columnStride());
    double re = re(tau, 0, 0);
    double im = im(tau, 0, 0);
    // The multiple of h in x is −conj(tau) qᴴ p. The unused p of the step's own column takes the product.
    int dot = weight(step);
    DoubleStrided.clear(complex, 1, p, dot, width);
    DoubleStrided.subtractDot(complex, true, n - j, q, weight(j), width, p, weight(j), width, dot);
    double dotIm = complex ? p[dot + 1] : 0;
    double ofHRe = productRe(re, -im, p[dot], dotIm);
    double ofHIm = productIm(re, -im, p[dot], dotIm);
    if (re != 0 && DoubleRange.isSafe(beta * beta)) {
      formX(1 / beta, -1, ofHRe, ofHIm);
    } else {
      sumAgain(re, im);
      formX(-1, 0, ofHRe, ofHIm);
    }
    return beta;
  }

  /** z ← A conj(tau q), for a row that needs no reflector, or is so small that products with it have underflowed. */
  private void sumAgain(double re, double im) {
    Arrays.fill(cells, z, z + width * ld, 0);
    for (int j = step + 1; j < n && re != 0; j++) {
      double qIm = complex ? q[weight(j) + 1] : 0;
      double factorRe = productRe(re, im, q[weight(j)], qIm);
      double factorIm = productIm(re, im, q[weight(j)], qIm);
      BLAS.daxpy(width * ld, factorRe, cells, start(j), 1, cells, z, 1);
      if (complex) {
        BLAS.daxpy(m, factorIm, cells, start(j) + ld, 1, cells, z, 1);
        BLAS.daxpy(m, -factorIm, cells, start(j), 1, cells, z + ld, 1);
      }
    }
  }

  /** Sets x to a combination of z, the next column and h, and v to h. All three vectors leave the step's row. */
  private void formX(double ofZ, double ofColumn, double ofHRe, double ofHIm) {
    double[] c = cells;
    for (int own = 0; own < width * ld; own += ld) {
      int next = start(step + 1) + own;
      int other = complex ? h + ld - own : h;
      double ofOther = own == 0 ? -ofHIm : ofHIm;
      for (int i = step + 1, to = x + own, sum = z + own, same = h + own; i < m; i++) {
        double fromA = multiplyAdd(ofZ, c[sum + i], ofColumn * c[next + i]);
        c[to + i] = multiplyAdd(ofOther, c[other + i], multiplyAdd(ofHRe, c[same + i], fromA));
      }
      c[x + own + step] = 0;
      c[h + own + step] = 0;
      System.arraycopy(c, h + own + step, c, v + own + step, m - step);
    }
  }

  /** Copies elements to a column of the workspace. */
  private void split(int count, double[] from, int first, int stride, int to) {
    DoubleStrided.copy(false, count, from, first, stride, cells, to, 1);
    if (complex) {
      DoubleStrided.copy(false, count, from, first + 1, stride, cells, to + ld, 1);
    }
  }

  /** Returns the cell of row 0 in column j. */
  private int start(int j) {
    return START + j * width * ld;
  }

  /** Returns the cell of column j in p and q. */
  private int weight(int j) {
    return FIRST_WEIGHT + j * width;
  }

  @Override
  protected void forget() {
    cells = null;
    p = null;
    q = null;
    column = null;
  }
}

package dev.lanewise.lapack.internal.general;

import static dev.lanewise.blas.Side.LEFT;
import static dev.lanewise.blas.Side.RIGHT;
import static dev.lanewise.lapack.internal.DoubleMatrices.columnMajorWorkspace;

import dev.lanewise.blas.Side;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.lapack.Balance;
import dev.lanewise.lapack.EigenvalueSelector;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.DoubleNorms;
import dev.lanewise.lapack.internal.DoubleRange;
import dev.lanewise.lapack.internal.Region;

/**
 * The way from a general matrix A to its eigenvalues: scaling, balancing, Hessenberg form, and the QR iteration. All of
 * it happens in column-major copies, so the caller's arrays are only written at the end.
 */
public final class DoubleGeneralEigenproblem extends Reusable {
  /** From this magnitude up to its reciprocal, a product of two elements or of their rounding errors is in range. */
  private static final double LEAST = Math.sqrt(Double.MIN_NORMAL) / DoubleRange.EPSILON;

  private static final Kind<DoubleGeneralEigenproblem> KIND = new Kind<>(DoubleGeneralEigenproblem.class) {
    @Override
    protected DoubleGeneralEigenproblem create() {
      return new DoubleGeneralEigenproblem();
    }
  };

  private final DoubleTwoByTwo twoByTwo = new DoubleTwoByTwo();
  private final DoubleShortReflector reflector = new DoubleShortReflector();

  private DoubleView a;
  private double largest;

  /** The copy of A times {@link #scale}, which becomes Hessenberg and then triangular. */
  private DoubleView h;
  private double scale;

  /** The basis in which A is H, or null. */
  private DoubleView z;

  // H is triangular outside these rows and columns.
  private int start;
  private int end;

  private int selected;

  private DoubleGeneralEigenproblem() {}

  /** Returns the problem of a matrix that is not empty, and whose largest magnitude is about this. */
  public static DoubleGeneralEigenproblem of(Context context, DoubleView a, double largest, boolean needsBasis) {
    DoubleGeneralEigenproblem problem = take(context, a, needsBasis);
    DoubleMatrices.copy(Region.ALL, a, problem.h);
    problem.scale(largest);
    return problem;
  }

  /** The same for a Hessenberg matrix that is triangular outside a range. */
  public static DoubleGeneralEigenproblem ofHessenberg(Context context, DoubleView h, int start, int end,
      boolean needsBasis) {
    DoubleGeneralEigenproblem problem = take(context, h, needsBasis);
    problem.start = start;
    problem.end = end;
    DoubleHessenberg.copy(h, start, end, problem.h);
    problem.scale(DoubleNorms.largest(Region.ALL, problem.h));
    return problem;
  }

  private static DoubleGeneralEigenproblem take(Context context, DoubleView a, boolean needsBasis) {
    DoubleGeneralEigenproblem problem = context.take(KIND);
    problem.a = a;
    problem.h = columnMajorWorkspace(context, a.isComplex(), a.rows(), a.rows());
    problem.z = needsBasis ? columnMajorWorkspace(context, a.isComplex(), a.rows(), a.rows()) : null;
    problem.selected = 0;
    return problem;
  }

  /**
   * Returns a power of 2 that takes the largest magnitude into the range that the iteration needs. It scales down no
   * further than it must, which keeps small elements from underflow.
   */
  static double scaleFor(double largest) {
    if (largest > 0 && largest < LEAST) {
      return DoubleRange.scaleToOne(largest);
    }
    return largest > 1 / LEAST ? DoubleRange.scaleToOne(largest * LEAST) : 1;
  }

  private void scale(double magnitude) {
    largest = magnitude;
    scale = scaleFor(magnitude);
    DoubleMatrices.scale(scale, h);
  }

  /** Stores the eigenvalues, and the left and right eigenvectors unless their matrix is null. Returns geev's info. */
  public int decompose(Context context, DoubleSpectrum spectrum, DoubleView left, DoubleView right) {
    DoubleBalancing balancing = balance(context, Balance.BOTH);
    DoubleSchurForm form = form(context, z != null);
    reduce(context, form);
    int info = DoubleQrIteration.iterate(context, form, start, end);
    spectrum.store(form, info, 1 / scale);
    if (info == 0 && z != null) {
      // The cells of A are free to hold the eigenvectors of the Schur form.
      DoubleEigenvectors vectors =
          DoubleEigenvectors.of(context, form, scale * largest, a.isTransposed() ? a.transpose() : a);
      storeVectors(context, vectors, balancing, RIGHT, right);
      storeVectors(context, vectors, balancing, LEFT, left);
    }
    return info;
  }

  private void storeVectors(Context context, DoubleEigenvectors vectors, DoubleBalancing balancing, Side side,
      DoubleView v) {
    if (v != null) {
      vectors.multiply(context, side, z, v);
      balancing.undo(context, side, v);
      vectors.normalize(v);
    }
  }

  /**
   * Overwrites A with its Schur form, and stores its eigenvalues and the basis, unless that is null. Returns gees's
   * info.
   *
   * @param first selects the eigenvalues that are to come first, or is null
   */
  public int schur(Context context, EigenvalueSelector first, DoubleSpectrum spectrum, DoubleView basis) {
    // Scaling the rows and columns would leave a basis that is not orthogonal.
    DoubleBalancing balancing = balance(context, Balance.PERMUTE);
    DoubleSchurForm form = form(context, true);
    reduce(context, form);
    int unconverged = DoubleQrIteration.iterate(context, form, start, end);
    // Sorting may change any row of Z.
    form.z = z;
    boolean sorts = unconverged == 0 && first != null;
    boolean moved = !sorts || moveSelectedUp(context, form, first);
    unscale(form, unconverged);
    boolean sorted = !sorts || countSelected(form, first);
    spectrum.store(form, unconverged, 1);
    DoubleMatrices.copy(Region.ALL, h, a);
    if (basis != null) {
      balancing.undo(context, RIGHT, z);
      DoubleMatrices.copy(Region.ALL, z, basis);
    }
    return !moved ? h.rows() + 1 : !sorted ? h.rows() + 2 : unconverged;
  }

  /** Returns how many eigenvalues {@link #schur} has found selected. */
  public int selected() {
    return selected;
  }

  /**
   * Stores the eigenvalues of a Hessenberg matrix, and the basis unless that is null. Returns hseqr's info.
   *
   * @param whole whether the matrix is to get its Schur form
   * @param continues whether the basis starts from what it holds, and not from the identity
   */
  public int iterate(Context context, boolean whole, DoubleSpectrum spectrum, boolean continues, DoubleView basis) {
    if (!Double.isFinite(largest)) {
      return end;
    }
    if (continues) {
      DoubleMatrices.copy(Region.ALL, basis, z);
    } else if (basis != null) {
      DoubleMatrices.setIdentity(Region.ALL, z);
    }
    DoubleSchurForm form = form(context, whole);
    int info = DoubleQrIteration.iterate(context, form, start, end);
    unscale(form, info);
    spectrum.store(form, info, 1);
    if (whole || info != 0) {
      DoubleMatrices.copy(Region.ALL, h, a);
    }
    if (basis != null) {
      DoubleMatrices.copy(Region.ALL, z, basis);
    }
    return info;
  }

  private DoubleBalancing balance(Context context, Balance job) {
    DoubleBalancing balancing =
        DoubleBalancing.balance(context, job, h, columnMajorWorkspace(context, false, h.rows(), 1));
    start = balancing.start();
    end = balancing.end();
    return balancing;
  }

  /** Makes H Hessenberg, and sets Z to the basis of that step. */
  private void reduce(Context context, DoubleSchurForm form) {
    if (h.rows() <= DoubleFrancis.TINY_ORDER) {
      reduceTiny(form);
      return;
    }
    DoubleView tau = columnMajorWorkspace(context, h.isComplex(), h.rows() - 1, 1);
    DoubleHessenberg.reduce(context, h, start, end, tau);
    if (z != null) {
      DoubleHessenberg.formQ(context, h, start, end, tau, z);
    }
    DoubleHessenberg.clearReflectors(h);
  }

  /** Clears each column from the bottom up with short reflectors, which are done before BLAS would have begun. */
  private void reduceTiny(DoubleSchurForm form) {
    if (z != null) {
      DoubleMatrices.setIdentity(Region.ALL, z);
    }
    for (int j = start; j < end - 2; j++) {
      for (int bottom = end; bottom > j + 2; bottom -= 2) {
        int k = Math.max(j + 1, bottom - 3);
        reflector.generate(form.complex, bottom - k, form.cells, form.cell(k, j));
        form.reflect(reflector, k, j + 1, end);
      }
    }
  }

  /** Returns the form for the iteration, which changes only some rows of Z. */
  private DoubleSchurForm form(Context context, boolean whole) {
    return DoubleSchurForm.of(context, h, whole, z == null ? null : z.block(start, 0, end - start, z.columns()));
  }

  /** Gives H the scale of A back. A pair whose upper element underflows on the way has become real. */
  private void unscale(DoubleSchurForm form, int unconverged) {
    DoubleMatrices.scale(1 / scale, h);
    for (int k = unconverged; scale > 1 && k < h.rows(); k++) {
      if (form.blockFrom(k) == 2 && form.re(k, k + 1) == 0) {
        form.start = k;
        form.end = k + 2;
        twoByTwo.standardize(form, k);
      }
    }
  }

  /** Tells whether every exchange succeeded. */
  private boolean moveSelectedUp(Context context, DoubleSchurForm form, EigenvalueSelector selector) {
    DoubleReordering reordering = DoubleReordering.take(context);
    for (int k = 0, target = 0, order; k < form.order(); k += order) {
      order = form.blockFrom(k);
      if (isSelected(form, k, 1 / scale, selector)) {
        if (!reordering.moveUp(form, k, order, target)) {
          return false;
        }
        target += order;
      }
    }
    return true;
  }

  /** Sets {@link #selected}, and tells whether those eigenvalues all come first. */
  private boolean countSelected(DoubleSchurForm form, EigenvalueSelector selector) {
    boolean leading = true;
    for (int k = 0; k < form.order(); k += form.blockFrom(k)) {
      if (isSelected(form, k, 1, selector)) {
        leading &= k == selected;
        selected += form.blockFrom(k);
      }
    }
    return leading;
  }

  private static boolean isSelected(DoubleSchurForm form, int k, double factor, EigenvalueSelector selector) {
    double re = factor * form.re(k, k);
    double im = factor * form.eigenvalueIm(k);
    return selector.selects(re, im) || (form.blockFrom(k) == 2 && selector.selects(re, -im));
  }

  @Override
  protected void forget() {}
}

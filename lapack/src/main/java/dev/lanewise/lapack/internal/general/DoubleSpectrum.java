package dev.lanewise.lapack.internal.general;

import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;

/** The caller's place for eigenvalues, whose parts lie in two arrays or side by side in one. */
public final class DoubleSpectrum extends Reusable {
  private static final Kind<DoubleSpectrum> KIND = new Kind<>(DoubleSpectrum.class) {
    @Override
    protected DoubleSpectrum create() {
      return new DoubleSpectrum();
    }
  };

  private double[] re;
  private double[] im;
  private int firstRe;
  private int firstIm;
  private int stride;

  private DoubleSpectrum() {}

  /** Returns the place whose real and imaginary parts start at these cells. */
  public static DoubleSpectrum of(Context context, double[] re, int firstRe, double[] im, int firstIm, int stride) {
    DoubleSpectrum spectrum = context.take(KIND);
    spectrum.re = re;
    spectrum.im = im;
    spectrum.firstRe = firstRe;
    spectrum.firstIm = firstIm;
    spectrum.stride = stride;
    return spectrum;
  }

  /** Stores a multiple of the eigenvalues of a form. Its first rows, which have not converged, give their diagonal. */
  void store(DoubleSchurForm form, int unconverged, double factor) {
    for (int k = 0, order; k < form.order(); k += order) {
      order = k < unconverged ? 1 : form.blockFrom(k);
      if (order == 1) {
        set(k, factor * form.re(k, k), factor * form.im(k, k));
      } else {
        // The imaginary part tells the caller of the pair, so it must not underflow.
        double positive = Math.max(factor * form.eigenvalueIm(k), Double.MIN_VALUE);
        set(k, factor * form.re(k, k), positive);
        set(k + 1, factor * form.re(k, k), -positive);
      }
    }
  }

  private void set(int k, double real, double imaginary) {
    re[firstRe + k * stride] = real;
    im[firstIm + k * stride] = imaginary;
  }

  @Override
  protected void forget() {
    re = null;
    im = null;
  }
}

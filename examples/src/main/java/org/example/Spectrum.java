package org.example;

import static dev.lanewise.blas.Layout.ROW_MAJOR;
import static dev.lanewise.blas.Transpose.NO_TRANS;

import dev.lanewise.blas.Blas;
import dev.lanewise.blas.Complex;
import dev.lanewise.vecmath.VecMath;
import java.util.Arrays;

/** Finds the frequency of a tone with the matrix of the Fourier transform. Complex arrays are interleaved. */
final class Spectrum {
  private Spectrum() {}

  public static void main(String[] arguments) {
    int n = 64;
    double[] angles = new double[n * n];
    Arrays.setAll(angles, at -> -2 * Math.PI * (at / n * (at % n) % n) / n);
    double[] fourier = new double[2 * n * n];
    VecMath.fast().sincos(n * n, angles, 0, 1, fourier, 1, 2, fourier, 0, 2);

    double[] tone = new double[2 * n];
    for (int t = 0; t < n; t++) {
      tone[2 * t] = VecMath.accurate().cospi(2.0 * 5 * t / n);
    }
    Blas blas = Blas.getInstance();
    double[] spectrum = new double[2 * n];
    blas.zgemv(ROW_MAJOR, NO_TRANS, n, n, new Complex(1, 0), fourier, n, tone, 1, new Complex(0, 0), spectrum, 1);
    System.out.println("the tone has " + blas.izamax(n / 2, spectrum, 1) + " cycles");
  }
}

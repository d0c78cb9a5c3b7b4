package dev.lanewise.blas.internal.level1;

import static dev.lanewise.core.DoubleLanes.SPECIES;
import static dev.lanewise.core.DoubleLanes.TYPE;
import static dev.lanewise.core.DoubleMath.LANES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** {@link DoubleUpdates} with strides of 1, at any offsets. */
final class DoubleUpdateKernels {
  private DoubleUpdateKernels() {}

  static void swap(int n, double[] x, int atX, double[] y, int atY) {
    int whole = n & -LANES;
    for (int i = 0; i < whole; i += LANES) {
      DoubleVector xi = TYPE.cast(fromArray(SPECIES, x, atX + i));
      TYPE.cast(fromArray(SPECIES, y, atY + i)).intoArray(x, atX + i);
      xi.intoArray(y, atY + i);
    }
    DoubleStridedLoops.swap(n - whole, x, atX + whole, 1, y, atY + whole, 1);
  }

  static void multiply(int n, double alpha, double[] x, int atX, double[] y, int atY) {
    DoubleVector alphas = DoubleVector.broadcast(SPECIES, alpha);
    int whole = n & -LANES;
    for (int i = 0; i < whole; i += LANES) {
      TYPE.cast(fromArray(SPECIES, x, atX + i)).mul(alphas).intoArray(y, atY + i);
    }
    DoubleStridedLoops.multiply(n - whole, alpha, x, atX + whole, 1, y, atY + whole, 1);
  }

  static void axpy(int n, double alpha, double[] x, int atX, double[] y, int atY) {
    DoubleVector alphas = DoubleVector.broadcast(SPECIES, alpha);
    int whole = n & -LANES;
    for (int i = 0; i < whole; i += LANES) {
      TYPE.cast(fromArray(SPECIES, x, atX + i)).fma(alphas, fromArray(SPECIES, y, atY + i)).intoArray(y, atY + i);
    }
    DoubleStridedLoops.axpy(n - whole, alpha, x, atX + whole, 1, y, atY + whole, 1);
  }

  static void axpby(int n, double alpha, double beta, double[] x, int atX, double[] y, int atY) {
    DoubleVector alphas = DoubleVector.broadcast(SPECIES, alpha);
    DoubleVector betas = DoubleVector.broadcast(SPECIES, beta);
    int whole = n & -LANES;
    for (int i = 0; i < whole; i += LANES) {
      DoubleVector scaled = TYPE.cast(fromArray(SPECIES, y, atY + i)).mul(betas);
      TYPE.cast(fromArray(SPECIES, x, atX + i)).fma(alphas, scaled).intoArray(y, atY + i);
    }
    DoubleStridedLoops.axpby(n - whole, alpha, beta, x, atX + whole, 1, y, atY + whole, 1);
  }

  static void rotate(int n, double h11, double h21, double h12, double h22, double[] x, int atX, double[] y, int atY) {
    DoubleVector h11s = DoubleVector.broadcast(SPECIES, h11);
    DoubleVector h21s = DoubleVector.broadcast(SPECIES, h21);
    DoubleVector h12s = DoubleVector.broadcast(SPECIES, h12);
    DoubleVector h22s = DoubleVector.broadcast(SPECIES, h22);
    int whole = n & -LANES;
    for (int i = 0; i < whole; i += LANES) {
      DoubleVector xi = TYPE.cast(fromArray(SPECIES, x, atX + i));
      DoubleVector yi = TYPE.cast(fromArray(SPECIES, y, atY + i));
      xi.fma(h21s, yi.mul(h22s)).intoArray(y, atY + i);
      xi.fma(h11s, yi.mul(h12s)).intoArray(x, atX + i);
    }
    DoubleStridedLoops.rotate(n - whole, h11, h21, h12, h22, x, atX + whole, 1, y, atY + whole, 1);
  }
}

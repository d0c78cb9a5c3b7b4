package dev.lanewise.blas;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A random band matrix for a test. Its last element ends the array, and every other cell holds NaN. */
final class DoubleBanded {
  final int m;
  final int n;
  final int kl;
  final int ku;
  final int offset;
  final int ld;
  final double[] array;

  private final Layout layout;
  private final boolean unit;

  private DoubleBanded(Layout layout, int m, int n, int kl, int ku, boolean unit, int offset, int padding) {
    this.layout = layout;
    this.m = m;
    this.n = n;
    this.kl = kl;
    this.ku = ku;
    this.unit = unit;
    this.offset = offset;
    ld = kl + ku + 1 + padding;
    int[] length = {0};
    forEachStored((i, j) -> length[0] = Math.max(length[0], index(i, j) + 1));
    array = new double[length[0]];
    Arrays.fill(array, Double.NaN);
  }

  /** Draws the elements from -1 to 1, and draws the offset and the padding too. */
  static DoubleBanded general(SplittableRandom random, Layout layout, int m, int n, int kl, int ku) {
    DoubleBanded band = new DoubleBanded(layout, m, n, kl, ku, false, random.nextInt(4), random.nextInt(3));
    band.forEachStored((i, j) -> band.set(i, j, 2 * random.nextDouble() - 1));
    return band;
  }

  /** Draws a triangle whose diagonal outweighs the rest, so that a solve neither overflows nor underflows. */
  static DoubleBanded triangle(SplittableRandom random, Layout layout, Uplo uplo, Diag diag, int n, int k) {
    DoubleBanded band = new DoubleBanded(layout, n, n, uplo == Uplo.UPPER ? 0 : k, uplo == Uplo.UPPER ? k : 0,
        diag == Diag.UNIT, random.nextInt(4), random.nextInt(3));
    band.forEachStored((i, j) -> band.set(i, j, i == j ? 1 + random.nextDouble() : (2 * random.nextDouble() - 1) / k));
    return band;
  }

  /** Returns the same matrix in a new array, at another offset and with other padding. */
  DoubleBanded moved(int newOffset, int padding) {
    DoubleBanded moved = new DoubleBanded(layout, m, n, kl, ku, unit, newOffset, padding);
    forEachStored((i, j) -> moved.set(i, j, get(i, j)));
    return moved;
  }

  double get(int i, int j) {
    if (i - j > kl || j - i > ku) {
      return 0;
    }
    return unit && i == j ? 1 : array[index(i, j)];
  }

  void set(int i, int j, double value) {
    array[index(i, j)] = value;
  }

  /** Returns element i of op(A) x. */
  ExactSum rowTimes(Transpose trans, int i, DoubleStrided x) {
    boolean plain = trans == Transpose.NO_TRANS;
    ExactSum sum = new ExactSum();
    for (int j = Math.max(0, i - (plain ? kl : ku)); j < Math.min(x.n, i + (plain ? ku : kl) + 1); j++) {
      sum.add(plain ? get(i, j) : get(j, i), x.get(j));
    }
    return sum;
  }

  /** Returns element i of A x for the symmetric A of which this is a triangle. */
  ExactSum symmetricRowTimes(int i, DoubleStrided x) {
    ExactSum sum = new ExactSum();
    for (int j = Math.max(0, i - kl - ku); j < Math.min(n, i + kl + ku + 1); j++) {
      sum.add((i > j) == (kl > 0) ? get(i, j) : get(j, i), x.get(j));
    }
    return sum;
  }

  private interface Visitor {
    void visit(int i, int j);
  }

  private void forEachStored(Visitor visitor) {
    for (int j = 0; j < n; j++) {
      for (int i = Math.max(0, j - ku); i < Math.min(m, j + kl + 1); i++) {
        if (!unit || i != j) {
          visitor.visit(i, j);
        }
      }
    }
  }

  private int index(int i, int j) {
    return offset + (layout == Layout.COL_MAJOR ? ku + i - j + j * ld : kl + j - i + i * ld);
  }
}

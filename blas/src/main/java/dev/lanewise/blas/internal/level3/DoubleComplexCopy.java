package dev.lanewise.blas.internal.level3;

import static dev.lanewise.blas.internal.DoubleComplexLanes.SIGNS;
import static dev.lanewise.blas.internal.DoubleComplexLanes.SWAP;
import static dev.lanewise.blas.internal.DoubleComplexMath.productIm;
import static dev.lanewise.blas.internal.DoubleComplexMath.productRe;
import static dev.lanewise.blas.internal.DoubleLanes.SPECIES;
import static dev.lanewise.blas.internal.DoubleLanes.TYPE;
import static dev.lanewise.blas.internal.DoubleMath.LANES;

import dev.lanewise.core.VectorGate;
import jdk.incubator.vector.DoubleVector;

/**
 * Copies a column-major block of so many complex rows and columns. Offsets and leading dimensions count cells, and the
 * latter may be negative. A sign of -1 conjugates.
 */
final class DoubleComplexCopy {
  private static final VectorGate GATE = new VectorGate("zgemm packing") {
    private final double[] block = new double[64 * LANES];

    @Override
    protected void rehearse() {
      Vectors.expand(LANES, 16, 1, 0, block, 0, 4 * LANES, block, 0, 2 * LANES);
      Vectors.expand(LANES, 16, 0, 1, block, 0, 4 * LANES, block, 0, 2 * LANES);
    }
  };

  private DoubleComplexCopy() {}

  /**
   * Writes each column of From, and after it i times that column. Both are multiplied by alpha if that is not real. The
   * even columns of To may be From itself.
   */
  static void expand(int rows, int columns, double alphaRe, double alphaIm, double[] from, int offFrom, int ldFrom,
      double[] to, int offTo, int ldTo) {
    int cells = 2 * rows;
    if (cells >= LANES && GATE.admits(8L * cells * columns)) {
      // The last vector overlaps the one before, so these two are a pair, and are read before either is written.
      for (int i = -((cells + LANES - 1) & LANES); i < cells; i += 2 * LANES) {
        int first = Math.max(0, i);
        int second = Math.min(i + LANES, cells - LANES);
        Vectors.expand(second - first, columns, alphaRe, alphaIm, from, offFrom + first, ldFrom, to, offTo + first,
            ldTo);
      }
    } else {
      for (int j = 0; j < columns; j++) {
        expandColumn(cells, alphaRe, alphaIm, from, offFrom + j * ldFrom, to, offTo + 2 * j * ldTo, ldTo);
      }
    }
  }

  static void expandColumn(int cells, double alphaRe, double alphaIm, double[] from, int offFrom, double[] to,
      int offTo, int ldTo) {
    for (int i = 0; i < cells; i += 2) {
      double fromRe = from[offFrom + i];
      double fromIm = from[offFrom + i + 1];
      double re = alphaIm == 0 ? fromRe : productRe(alphaRe, alphaIm, fromRe, fromIm);
      double im = alphaIm == 0 ? fromIm : productIm(alphaRe, alphaIm, fromRe, fromIm);
      to[offTo + i] = re;
      to[offTo + i + 1] = im;
      to[offTo + ldTo + i] = -im;
      to[offTo + ldTo + i + 1] = re;
    }
  }

  /** To ← Fromᵀ, where To has the rows and columns. */
  static void transposed(int rows, int columns, double sign, double[] from, int offFrom, int ldFrom, double[] to,
      int offTo, int ldTo) {
    int i = 0;
    for (; i < rows - 1; i += 2) {
      twoRows(columns, sign, from, offFrom + i * ldFrom, ldFrom, to, offTo + 2 * i, ldTo);
    }
    if (i < rows) {
      oneRow(columns, sign, from, offFrom + i * ldFrom, to, offTo + 2 * i, ldTo);
    }
  }

  /** To ← Fromᵀ, where From has the rows and columns. Here the loops are long if From has few rows. */
  static void transposedBack(int rows, int columns, double[] from, int offFrom, int ldFrom, double[] to, int offTo,
      int ldTo) {
    for (int i = 0; i < rows; i++) {
      gather(columns, 1, from, offFrom + 2 * i, ldFrom, to, offTo + i * ldTo);
    }
  }

  /** Copies elements that lie a step apart. */
  static void gather(int count, double sign, double[] from, int offFrom, int step, double[] to, int offTo) {
    // Not a counted loop, for which C2 would add more set-up than a few elements are worth.
    for (int at = offFrom, target = offTo, end = offFrom + count * step; at != end; at += step, target += 2) {
      to[target] = from[at];
      to[target + 1] = sign * from[at + 1];
    }
  }

  private static void twoRows(int columns, double sign, double[] from, int offFrom, int ldFrom, double[] to, int offTo,
      int ldTo) {
    for (int j = 0, at = offTo; j < 2 * columns; j += 2, at += ldTo) {
      double re0 = from[offFrom + j];
      double im0 = from[offFrom + j + 1];
      double re1 = from[offFrom + ldFrom + j];
      double im1 = from[offFrom + ldFrom + j + 1];
      to[at] = re0;
      to[at + 1] = sign * im0;
      to[at + 2] = re1;
      to[at + 3] = sign * im1;
    }
  }

  private static void oneRow(int columns, double sign, double[] from, int offFrom, double[] to, int offTo, int ldTo) {
    for (int j = 0, at = offTo; j < 2 * columns; j += 2, at += ldTo) {
      to[at] = from[offFrom + j];
      to[at + 1] = sign * from[offFrom + j + 1];
    }
  }

  private static final class Vectors {
    /** Expands two vectors of each column, the second so many cells below the first. */
    static void expand(int second, int columns, double alphaRe, double alphaIm, double[] from, int offFrom, int ldFrom,
        double[] to, int offTo,
        int ldTo) {
      DoubleVector re = TYPE.cast(DoubleVector.broadcast(SPECIES, alphaRe));
      DoubleVector im = TYPE.cast(DoubleVector.broadcast(SPECIES, alphaIm)).mul(SIGNS);
      for (int j = 0, source = offFrom, target = offTo; j < columns; j++, source += ldFrom, target += 2 * ldTo) {
        DoubleVector upper = TYPE.cast(DoubleVector.fromArray(SPECIES, from, source));
        DoubleVector lower = TYPE.cast(DoubleVector.fromArray(SPECIES, from, source + second));
        if (alphaIm != 0) {
          upper = TYPE.cast(upper.fma(re, TYPE.cast(upper.rearrange(SWAP)).mul(im)));
          lower = TYPE.cast(lower.fma(re, TYPE.cast(lower.rearrange(SWAP)).mul(im)));
        }
        upper.intoArray(to, target);
        lower.intoArray(to, target + second);
        TYPE.cast(TYPE.cast(upper.rearrange(SWAP)).mul(SIGNS)).intoArray(to, target + ldTo);
        TYPE.cast(TYPE.cast(lower.rearrange(SWAP)).mul(SIGNS)).intoArray(to, target + ldTo + second);
      }
    }
  }
}

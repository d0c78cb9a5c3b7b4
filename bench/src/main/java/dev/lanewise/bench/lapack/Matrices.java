package dev.lanewise.bench.lapack;

import dev.lanewise.bench.lapack.Operand.Kind;
import dev.lanewise.blas.Uplo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The data of the benchmarks. A matrix to factor is random, plus one large element in each row and column. That makes
 * it well conditioned, and leaves no doubt about any pivot, so all libraries must find the same factors even in float.
 */
final class Matrices {
  final Precision precision;
  private final Random random = new Random(1);

  Matrices(Precision precision) {
    this.precision = precision;
  }

  /** Begins a call in this precision. */
  Call call(String family) {
    return new Call(precision, family);
  }

  Operand pivots(int n) {
    return new Operand(Kind.PIVOTS, n, 1, 1);
  }

  Operand zeros(int n) {
    return new Operand(Kind.VECTOR, n, 1, precision.parts());
  }

  Operand blank(int m, int n) {
    return new Operand(Kind.MATRIX, m, n, precision.parts());
  }

  /** Returns a matrix whose cells lie between -1 and 1. */
  Operand random(int m, int n) {
    Operand a = blank(m, n);
    for (int i = 0; i < a.cells.length; i++) {
      a.cells[i] = 2 * random.nextDouble() - 1;
    }
    return a;
  }

  /** Returns a matrix with a large diagonal. */
  Operand dominant(int m, int n) {
    Operand a = random(m, n);
    IntStream.range(0, Math.min(m, n)).forEach(i -> a.cells[a.at(i, i)] += large(Math.max(m, n)));
    return a;
  }

  /** Returns a matrix on which LU exchanges rows at nearly every step. */
  Operand shuffled(int n) {
    Operand a = random(n, n);
    List<Integer> rows = permutation(n);
    IntStream.range(0, n).forEach(j -> a.cells[a.at(rows.get(j), j)] += large(n));
    return a;
  }

  /** Returns nearly orthogonal columns, whose norms are distinct and in no order. */
  Operand graded(int m, int n) {
    Operand a = random(m, n);
    for (int i = 0; i < a.cells.length; i++) {
      a.cells[i] *= 0.1 / m;
    }
    List<Integer> ranks = permutation(n);
    IntStream.range(0, n).forEach(j -> a.cells[a.at(j, j)] = 1 + (double) ranks.get(j) / n);
    return a;
  }

  Operand hermitian(int n) {
    return mirrored(random(n, n), true);
  }

  Operand positiveDefinite(int n) {
    return mirrored(dominant(n, n), true);
  }

  /** Returns a symmetric or Hermitian matrix, a third of whose rows take pivots of order 2. */
  Operand indefinite(int n, boolean hermitian) {
    Operand a = random(n, n);
    List<Integer> order = permutation(n);
    for (int k = 0; k < n; k++) {
      int partner = k < n / 6 * 2 ? k ^ 1 : k;
      a.cells[a.at(order.get(k), order.get(partner))] += random.nextBoolean() ? large(n) : -large(n);
    }
    return mirrored(a, hermitian);
  }

  /** Returns a triangle, column by column. */
  Operand packed(Uplo uplo, Operand a) {
    Operand packed = zeros(a.rows * (a.rows + 1) / 2);
    for (int j = 0, next = 0; j < a.columns; j++) {
      for (int i = uplo == Uplo.UPPER ? 0 : j; i < (uplo == Uplo.UPPER ? j + 1 : a.rows); i++) {
        packed.set(next++, 0, a, i, j);
      }
    }
    return packed;
  }

  /**
   * Returns a band of k diagonals on each side, as gbtrf takes it: below k spare rows. If it {@code pivots}, pairs of
   * rows at random places have their large elements beside the diagonal.
   */
  Operand band(int n, int k, boolean pivots) {
    Operand ab = inBand(n, k, 2 * k, 3 * k + 1);
    int j = 0;
    while (j < n) {
      if (pivots && j + 1 < n && random.nextBoolean()) {
        ab.cells[ab.at(2 * k + 1, j++)] += largeInBand(k);
        ab.cells[ab.at(2 * k - 1, j++)] += largeInBand(k);
      } else {
        ab.cells[ab.at(2 * k, j++)] += largeInBand(k);
      }
    }
    return ab;
  }

  /** Returns one triangle of a positive definite band. */
  Operand positiveBand(Uplo uplo, int n, int k) {
    int diagonal = uplo == Uplo.UPPER ? k : 0;
    Operand ab = inBand(n, k, diagonal, k + 1);
    for (int j = 0; j < n; j++) {
      ab.cells[ab.at(diagonal, j) + ab.parts - 1] = 0;
      ab.cells[ab.at(diagonal, j)] = largeInBand(k) + random.nextDouble();
    }
    return ab;
  }

  /** Returns dl, d and du, as gttrf takes them. */
  Operand[] tridiagonal(int n, boolean pivots) {
    Operand ab = band(n, 1, pivots);
    return new Operand[]{row(ab, 3, 0, n - 1, ab.parts), row(ab, 2, 0, n, ab.parts), row(ab, 1, 1, n - 1, ab.parts)};
  }

  /** Returns d, which is real, and e, as pttrf takes them. */
  Operand[] positiveTridiagonal(int n) {
    Operand ab = positiveBand(Uplo.LOWER, n, 1);
    return new Operand[]{row(ab, 0, 0, n, 1), row(ab, 1, 0, n - 1, ab.parts)};
  }

  /** Returns A x for a random x, so that a least-squares problem has no residual, whose form is the library's own. */
  Operand inRangeOf(Operand a) {
    Operand b = new Operand(Kind.MATRIX, a.rows, 1, a.parts);
    for (int j = 0; j < a.columns; j++) {
      double x = 2 * random.nextDouble() - 1;
      for (int i = 0; i < b.cells.length; i++) {
        b.cells[i] += x * a.cells[a.at(0, j) + i];
      }
    }
    return b;
  }

  /** A random matrix of order n has a norm of about 1.2 √n, or 1.6 √n if it is complex. */
  private static double large(int n) {
    return 3 * Math.sqrt(n) + 2;
  }

  /** More than the rest of its row can add up to. */
  private static double largeInBand(int k) {
    return 4.0 * k + 2;
  }

  private List<Integer> permutation(int n) {
    List<Integer> indices = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(indices, random);
    return indices;
  }

  /** Returns a random band with its diagonal in this row, and zeros where the array is outside band or matrix. */
  private Operand inBand(int n, int k, int diagonal, int rows) {
    Operand values = random(rows, n);
    Operand ab = values.blank();
    for (int j = 0; j < n; j++) {
      for (int row = Math.max(0, diagonal - Math.min(k, j)); row < Math.min(rows, diagonal + n - j); row++) {
        ab.set(row, j, values, row, j);
      }
    }
    return ab;
  }

  private static Operand row(Operand a, int row, int firstColumn, int length, int parts) {
    Operand vector = new Operand(Kind.VECTOR, length, 1, parts);
    IntStream.range(0, length).forEach(j -> vector.set(j, 0, a, row, firstColumn + j));
    return vector;
  }

  /** Overwrites the upper triangle with the lower one. */
  private static Operand mirrored(Operand a, boolean hermitian) {
    for (int j = 0; j < a.columns; j++) {
      for (int i = j; i < a.rows; i++) {
        a.set(j, i, a, i, j);
        if (hermitian && a.parts == 2) {
          a.cells[a.at(j, i) + 1] *= i == j ? 0 : -1;
        }
      }
    }
    return a;
  }
}

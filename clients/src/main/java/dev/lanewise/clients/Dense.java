package dev.lanewise.clients;

import dev.lanewise.clients.Workload.Result;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;

/** A column-major matrix, and the residuals that judge results. It calls no BLAS. */
final class Dense {
  final int rows;
  final int columns;
  final double[] cells;

  Dense(int rows, double[] cells) {
    this.rows = rows;
    this.columns = cells.length / rows;
    this.cells = cells;
  }

  /** Returns the same numbers between -1 and 1 for the same arguments. */
  static Dense random(int rows, int columns, int seed) {
    return new Dense(rows, new SplittableRandom(seed).doubles((long) rows * columns, -1, 1).toArray());
  }

  /** Returns a symmetric matrix with a dominant diagonal. */
  static Dense positiveDefinite(int n) {
    Dense a = random(n, n, 1).rearranged(n, n, (i, j) -> Math.max(i, j) + n * Math.min(i, j));
    for (int i = 0; i < n; i++) {
      a.cells[i + n * i] += n;
    }
    return a;
  }

  /** Judges the solution of A X = B. */
  static Result solution(Dense a, Dense x, Dense b) {
    return new Result(x.times(probe(x.columns)), residual(a, x, b));
  }

  /** Judges X = A⁻¹. */
  static Result inverse(Dense a, Dense x) {
    return solution(a, x, identity(a.rows));
  }

  /** Judges C = A B. */
  static Result product(Dense a, Dense b, Dense c) {
    return new Result(c.times(probe(c.columns)), residual(a, b, c));
  }

  /** Judges A V = V Λ, with orthonormal columns in V. */
  static Result eigenvalues(Dense a, double[] values, Dense v) {
    return new Result(values, Math.max(residual(a, v, v.timesDiagonal(values)), v.orthogonality()));
  }

  /**
   * Judges A V = V D for eigenvalues in LAPACK's real form, in which a conjugate pair is a 2 × 2 block of D. The values
   * are the sorted real parts, since their order is free.
   */
  static Result eigenvalues(Dense a, double[] re, double[] im, Dense v) {
    Dense product = v.timesDiagonal(re);
    for (int at = 0; at < product.cells.length; at++) {
      double part = im[at / v.rows];
      product.cells[at] -= part * v.cells[at + (int) Math.signum(part) * v.rows];
    }
    return new Result(Arrays.stream(re).sorted().toArray(), residual(a, v, product));
  }

  /** Judges A = U Σ Vᵀ, with orthogonal U and V. */
  static Result singularValues(Dense a, Dense u, double[] values, Dense vt) {
    double orthogonality = Math.max(u.orthogonality(), vt.orthogonality());
    return new Result(values, Math.max(residual(u.timesDiagonal(values), vt, a), orthogonality));
  }

  /**
   * Returns LINPACK's scaled residual ‖A x - b‖ / (n ε (‖A‖ ‖x‖ + ‖b‖)) in the maximum norm, which a stable method keeps
   * below 1. To take O(n²) steps, x and b are X and B times one random vector.
   */
  static double residual(Dense a, Dense xs, Dense bs) {
    double[] x = xs.times(probe(xs.columns));
    double[] b = bs.times(probe(xs.columns));
    double[] difference = a.times(x);
    Arrays.setAll(difference, i -> difference[i] - b[i]);
    double[] ones = new double[a.columns];
    Arrays.fill(ones, 1);
    double normOfA = norm(new Dense(a.rows, Arrays.stream(a.cells).map(Math::abs).toArray()).times(ones));
    return norm(difference) / (a.columns * Math.ulp(0.5) * (normOfA * norm(x) + norm(b)));
  }

  Dense copy() {
    return new Dense(rows, cells.clone());
  }

  Dense transposed() {
    return rearranged(columns, rows, (i, j) -> j + rows * i);
  }

  /** Returns the elements with at most so many diagonals between them and the main one, and zeros elsewhere. */
  Dense band(int width) {
    return rearranged(rows, columns, (i, j) -> Math.abs(i - j) <= width ? i + rows * j : -1);
  }

  /** Returns the matrix whose element (i, j) is the cell that {@code source} names, or 0 for -1. */
  Dense rearranged(int newRows, int newColumns, IntBinaryOperator source) {
    double[] result = new double[newRows * newColumns];
    Arrays.setAll(result, at -> {
      int from = source.applyAsInt(at % newRows, at / newRows);
      return from < 0 ? 0 : cells[from];
    });
    return new Dense(newRows, result);
  }

  private static Dense identity(int n) {
    double[] cells = new double[n * n];
    Arrays.setAll(cells, at -> at % (n + 1) == 0 ? 1 : 0);
    return new Dense(n, cells);
  }

  private double orthogonality() {
    return residual(transposed(), this, identity(columns));
  }

  private Dense timesDiagonal(double[] diagonal) {
    double[] scaled = new double[cells.length];
    Arrays.setAll(scaled, at -> cells[at] * diagonal[at / rows]);
    return new Dense(rows, scaled);
  }

  private double[] times(double[] x) {
    double[] y = new double[rows];
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows; i++) {
        y[i] += cells[i + rows * j] * x[j];
      }
    }
    return y;
  }

  private static double[] probe(int n) {
    return random(n, 1, 99).cells;
  }

  private static double norm(double[] x) {
    return Arrays.stream(x).map(Math::abs).max().orElse(0);
  }
}

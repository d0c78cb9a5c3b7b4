package dev.lanewise.lapack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.lapack.Dense.Shape;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** A matrix in an array that is just long enough, behind an offset and with NaN in every other cell. */
final class Operand {
  /** The array, as doubles in either precision. */
  final double[] cells;
  final int offset;

  /** The leading dimension, or 0 if the storage has none. */
  final int ld;

  private final int rows;
  private final int columns;
  private final int parts;
  private final Shape shape;
  private final IntBinaryOperator position;

  Operand(Dense a, Shape shape, int parts, int offset, int ld, IntBinaryOperator position, int leastElements) {
    this.rows = a.rows;
    this.columns = a.columns;
    this.parts = parts;
    this.shape = shape;
    this.offset = offset;
    this.ld = ld;
    this.position = position;
    int elements = leastElements;
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        elements = shape.has(i, j) ? Math.max(elements, position.applyAsInt(i, j) + 1) : elements;
      }
    }
    cells = new double[parts * (offset + elements)];
    Arrays.fill(cells, Double.NaN);
    write(a, shape);
  }

  /** Overwrites some of the stored elements. */
  void write(Dense a, Shape where) {
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        if (shape.has(i, j) && where.has(i, j)) {
          cells[cell(i, j)] = a.re[i][j];
          if (parts == 2) {
            cells[cell(i, j) + 1] = a.im[i][j];
          }
        }
      }
    }
  }

  /** Puts NaN into the imaginary parts of the diagonal, which a Hermitian matrix must ignore. */
  Operand withNanInImaginaryDiagonal() {
    for (int i = 0; i < rows && parts == 2; i++) {
      cells[cell(i, i) + 1] = Double.NaN;
    }
    return this;
  }

  /** Returns the stored elements, and checks that every other cell still holds NaN. */
  Dense read() {
    Dense a = new Dense(rows, columns);
    double[] rest = cells.clone();
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        if (shape.has(i, j)) {
          a.re[i][j] = cells[cell(i, j)];
          a.im[i][j] = parts == 2 ? cells[cell(i, j) + 1] : 0;
          Arrays.fill(rest, cell(i, j), cell(i, j) + parts, Double.NaN);
        }
      }
    }
    assertThat(Arrays.stream(rest).allMatch(Double::isNaN)).as("the padding is untouched").isTrue();
    return a;
  }

  private int cell(int i, int j) {
    return parts * (offset + position.applyAsInt(i, j));
  }
}

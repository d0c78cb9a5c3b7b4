package dev.lanewise.blas.internal.level2;

import static dev.lanewise.blas.internal.level2.DoublePanelKernelsTest.random;
import static dev.lanewise.core.DoubleMath.LANES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.internal.DoubleStrides;
import dev.lanewise.core.Context;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;

/** The complex vector kernels give the bits of the scalar ones, which serve until they are compiled. */
@Tag("kernels")
class DoubleComplexKernelsTest {
  private static final int LDA = 8 + 2 * LANES;

  /** A panel and a single column. */
  private static final int COLUMNS = 5;

  private final double[] a = random(1, 2 * COLUMNS * LDA);
  private final double[] x = random(2, 2 * LDA);

  /** A stride sends a call to the scalar kernel. */
  @Property
  void axpysAndUpdates(@ForAll @IntRange(max = 11) int fewerRows, @ForAll Conjugate conjugate) {
    int m = LDA - fewerRows;
    for (ComplexSweep sweep : new ComplexSweep[]{ComplexSweep.AXPYS, ComplexSweep.RANK_ONE,
        ComplexSweep.HERMITIAN_RANK_TWO}) {
      assertThat(swept(sweep, conjugate, m, 1)).isEqualTo(swept(sweep, conjugate, m, 2));
    }
  }

  @Property
  void dots(@ForAll @IntRange(max = 11) int moreRows, @ForAll boolean conjugated) {
    int m = Math.min(LDA, DoubleComplexWindow.VECTOR_ROWS + moreRows);
    Conjugate conjugate = Conjugate.matrixIf(conjugated);
    double[] vector = random(3, 2 * COLUMNS);
    double[] scalar = vector.clone();
    DoubleComplexDots.add(0, m, 0, COLUMNS, LDA, LDA, conjugate, 0.7, 0.3, a, 0, 2 * LDA, 0, x, 0, 2, vector, 0, 2);
    for (int j = 0; j < COLUMNS; j++) {
      DoubleLaneLoops.complexDot(2 * m, a, 2 * j * LDA, x, 0, 0, 0, conjugate.signOfA, 0.7, 0.3, scalar, 2 * j);
    }
    assertThat(vector).isEqualTo(scalar);
  }

  /** Returns A and u after a sweep in which u has this stride. */
  private double[][] swept(ComplexSweep sweep, Conjugate conjugate, int m, int inc) {
    double[][] operands = {a.clone(), random(3, 2 * LDA)};
    double[] u = new double[2 * inc * LDA];
    DoubleStrides.copyComplex(LDA, operands[1], 0, 2, u, 0, 2 * inc);
    try (Context context = Context.borrow(1, 0)) {
      DoubleOperands call = DoubleOperands.complex(context, m, COLUMNS, operands[0], 0, 2 * LDA)
          .withAlpha(0.7, 0.3, conjugate);
      if (sweep.writesAlongColumns()) {
        call.withY(u, 0, 2 * inc).withX(x, 0, 2);
      } else {
        call.withX(u, 0, 2 * inc).withY(x, 0, 2);
      }
      DoubleComplexWindow.sweep(sweep, call, 0, m, 0, COLUMNS);
    }
    DoubleStrides.copyComplex(LDA, u, 0, 2 * inc, operands[1], 0, 2);
    return operands;
  }
}

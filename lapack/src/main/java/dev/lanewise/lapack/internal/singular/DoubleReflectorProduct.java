package dev.lanewise.lapack.internal.singular;

import static dev.lanewise.blas.Side.LEFT;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.lapack.internal.DoubleReflection;
import dev.lanewise.lapack.internal.orthogonal.DoubleReflectors;

/** Multiplies a matrix C from the left by an orthogonal factor: H1 H2 …, perhaps followed by another such product. */
final class DoubleReflectorProduct extends Reusable {
  private static final Kind<DoubleReflectorProduct> KIND = new Kind<>(DoubleReflectorProduct.class) {
    @Override
    protected DoubleReflectorProduct create() {
      return new DoubleReflectorProduct();
    }
  };

  private DoubleView reflectors;
  private DoubleView scalars;
  private DoubleView c;
  private DoubleReflectorProduct following;

  /** Null if C is so small that plain loops are faster. */
  private DoubleReflectors inVectors;

  private DoubleReflectorProduct() {}

  /**
   * Takes the workspace. V and tau need not hold the reflectors yet.
   *
   * @param following the factor to the right of this one, prepared for the same C, or null
   */
  static DoubleReflectorProduct prepare(Context context, DoubleView v, DoubleView tau, DoubleView c,
      DoubleReflectorProduct following) {
    DoubleReflectorProduct product = context.take(KIND);
    product.reflectors = v;
    product.scalars = tau;
    product.c = c;
    product.following = following;
    boolean tiny = DoubleBidiagonalization.isTiny(c) || v.columns() == 0;
    product.inVectors = tiny ? null : DoubleReflectors.prepare(context, v, tau, LEFT, c);
    return product;
  }

  /** C ← Q C, or Qᴴ C. */
  void multiply(Context context, boolean adjoint) {
    if (following != null && !adjoint) {
      following.multiply(context, false);
    }
    if (inVectors != null) {
      inVectors.multiply(context, adjoint);
    } else {
      for (int step = 0, count = reflectors.columns(); step < count; step++) {
        DoubleReflection.apply(reflectors, adjoint ? step : count - 1 - step, scalars, adjoint, c, 0);
      }
    }
    if (following != null && adjoint) {
      following.multiply(context, true);
    }
  }

  @Override
  protected void forget() {}
}

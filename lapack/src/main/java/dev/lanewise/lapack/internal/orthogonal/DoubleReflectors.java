package dev.lanewise.lapack.internal.orthogonal;

import static dev.lanewise.blas.Side.LEFT;
import static dev.lanewise.blas.Uplo.LOWER;
import static dev.lanewise.blas.internal.level3.DoubleLevel3.herk;

import dev.lanewise.blas.Side;
import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Reusable;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.Region;
import dev.lanewise.lapack.internal.leaf.DoubleLeaf;

/**
 * Multiplies a matrix C by Q = H1 H2 …, whose reflectors lie below the diagonal of V, or forms Q itself. A small or
 * narrow C takes the reflectors one by one in a leaf. Any other takes them in blocks. V is only read.
 */
public final class DoubleReflectors extends Reusable {
  private static final int BLOCK = Tuning.REFLECTOR_BLOCK.value();
  private static final int LEAF_COLUMNS = Tuning.LEAF_COLUMNS.value();

  private static final Kind<DoubleReflectors> KIND = new Kind<>(DoubleReflectors.class) {
    @Override
    protected DoubleReflectors create() {
      return new DoubleReflectors();
    }
  };

  private DoubleView reflectors;
  private DoubleView scalars;
  private Side side;
  private DoubleView c;

  /** How many reflectors are copied at a time. */
  private int width;

  // One by one. The target is C, or Cᴴ on the right side, and is null in blocks.
  private DoubleLeaf leaf;
  private DoubleLeaf target;

  // In blocks.
  private DoubleView written;
  private DoubleView products;

  private DoubleReflectors() {}

  /** Takes the workspace for a product with C, which is not empty. V and tau need not hold the reflectors yet. */
  public static DoubleReflectors prepare(Context context, DoubleView v, DoubleView tau, Side side, DoubleView c) {
    int order = v.rows();
    int others = side == LEFT ? c.columns() : c.rows();
    DoubleReflectors q = context.take(KIND);
    q.reflectors = v;
    q.scalars = tau;
    q.side = side;
    q.c = c;
    if (DoubleLeaf.suits(c.isComplex(), order, others)) {
      q.width = LEAF_COLUMNS;
      q.leaf = DoubleLeaf.take(context, c.isComplex(), order, Math.min(v.columns(), q.width));
      q.target = DoubleLeaf.take(context, c.isComplex(), order, others);
    } else {
      // Forming T costs as much as reflecting a quarter as many columns as the block is wide.
      q.width = Math.min(order, others) >= 4 * BLOCK ? BLOCK : (BLOCK + 1) / 2;
      int most = Math.min(v.columns(), q.width);
      q.written = DoubleMatrices.workspace(context, v, order, most);
      q.products = DoubleMatrices.workspace(context, c, side == LEFT ? most : others, side == LEFT ? others : most);
    }
    return q;
  }

  /** Overwrites A, which is not empty and holds k reflectors, with the first columns of Q. */
  public static void form(Context context, DoubleView a, int k, DoubleView tau) {
    prepare(context, a.block(0, 0, a.rows(), k), tau, LEFT, a).form(context);
  }

  /** C ← Q C on the left side or C Q on the right, with Q or its adjoint. */
  public void multiply(Context context, boolean adjoint) {
    // Qᴴ C and C Q meet the first reflector first.
    boolean forwards = adjoint == (side == LEFT);
    int blocks = (reflectors.columns() + width - 1) / width;
    DoubleView loaded = side == LEFT ? c : c.adjoint();
    if (target != null) {
      target.load(Region.ALL, loaded);
    }
    int mark = context.mark();
    for (int block = 0; block < blocks; block++) {
      int j = (forwards ? block : blocks - 1 - block) * width;
      if (target != null) {
        reflectOneByOne(j, forwards, false);
      } else {
        reflectBlock(context, j, copyBlock(j), adjoint,
            side == LEFT ? c.block(j, 0, c.rows() - j, c.columns()) : c.block(0, j, c.rows(), c.columns() - j));
      }
      context.release(mark);
    }
    if (target != null) {
      target.store(Region.ALL, loaded);
    }
  }

  /** Overwrites C with the first columns of Q, from the last reflector on. Each leaves the columns before it alone. */
  public void form(Context context) {
    int m = c.rows();
    int n = c.columns();
    int k = reflectors.columns();
    if (target != null) {
      target.reshapeToZeros(m, n);
      for (int j = 0; j < n; j++) {
        target.set(j, j, 1, 0);
      }
    } else {
      setIdentity(k, n - k);
    }
    int mark = context.mark();
    for (int j = Math.floorDiv(k - 1, width) * width; j >= 0; j -= width) {
      if (target != null) {
        reflectOneByOne(j, false, true);
      } else {
        DoubleView v = copyBlock(j);
        setIdentity(j, v.columns());
        reflectBlock(context, j, v, false, c.block(j, j, m - j, n - j));
      }
      context.release(mark);
    }
    if (target != null) {
      target.store(Region.ALL, c);
    }
  }

  private void setIdentity(int j, int count) {
    DoubleMatrices.clear(Region.ALL, c.block(0, j, j, count));
    DoubleMatrices.setIdentity(Region.ALL, c.block(j, j, c.rows() - j, count));
  }

  /** Applies the reflectors of a block, or their adjoints in ascending order if it goes {@code forwards}. */
  private void reflectOneByOne(int j, boolean forwards, boolean skipsEarlierColumns) {
    leaf.load(Region.STRICTLY_LOWER, block(j));
    int count = leaf.columns();
    DoubleView tau = scalars.block(j, 0, count, 1);
    for (int step = 0; step < count; step++) {
      int l = forwards ? step : count - 1 - step;
      DoubleHouseholder.reflect(leaf, l, tau, forwards, target, skipsEarlierColumns ? j + l : 0);
    }
  }

  private void reflectBlock(Context context, int j, DoubleView v, boolean adjoint, DoubleView part) {
    int count = v.columns();
    DoubleView t = DoubleMatrices.workspace(context, v, count, count);
    DoubleLeaf gram = DoubleLeaf.take(context, v.isComplex(), count, count);
    herk(context, LOWER, 1, v.adjoint(), 0, t);
    gram.load(Region.STRICTLY_LOWER, t);
    DoubleHouseholder.formTriangle(context, gram, scalars.block(j, 0, count, 1), t);
    DoubleHouseholder.reflectBlock(context, side, adjoint, v, t, part,
        side == LEFT ? products.block(0, 0, count, part.columns()) : products.block(0, 0, part.rows(), count));
  }

  /** Returns a copy of the block of reflectors from j on, with its ones and zeros. */
  private DoubleView copyBlock(int j) {
    DoubleView stored = block(j);
    DoubleView copy = written.block(0, 0, stored.rows(), stored.columns());
    DoubleMatrices.copy(Region.STRICTLY_LOWER, stored, copy);
    DoubleMatrices.setIdentity(Region.UPPER, copy);
    return copy;
  }

  private DoubleView block(int j) {
    return reflectors.block(j, j, reflectors.rows() - j, Math.min(width, reflectors.columns() - j));
  }

  @Override
  protected void forget() {
    target = null;
  }
}

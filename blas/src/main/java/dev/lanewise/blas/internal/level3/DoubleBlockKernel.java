package dev.lanewise.blas.internal.level3;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Reusable;

/**
 * Multiplies a block of A by a strip of B, each in the form that its inner loops want. It belongs to one thread, and
 * has the workspace for both.
 */
abstract class DoubleBlockKernel extends Reusable {
  /** The block of C that the loaded factors belong to. */
  int top;
  int left;
  int rows;
  int columns;

  /** The first of their columns of A and rows of B, and the count. */
  int front;
  int depth;

  /** The most rows of a block, but for two tiles, and the columns of a strip. */
  int mc;
  int strip;

  /** Loads the block of A that the fields describe. */
  abstract void loadA(DoublePacker a);

  /**
   * Loads the strip of B that the fields describe.
   *
   * @param place its first column within the block of B, if that is to be kept for further blocks of A, and otherwise 0
   * @param again whether it was loaded for an earlier block of A
   */
  abstract void loadB(DoublePacker b, int place, boolean again);

  /** C ← alpha A B + beta C on what the block has of a part of C, which is column-major. */
  abstract void addTo(DoubleView c, Part part, double alpha, double alphaIm, double beta);
}

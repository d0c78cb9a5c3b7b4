package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.LANES;

import java.util.Arrays;

/** A factor of a product as the caller stores it, and the packing of its blocks. It is reused from call to call. */
class DoubleFactor {
  /** So many columns are packed at a time: few enough for the processor to prefetch each as a stream. */
  private static final int STREAMS = 8;

  Form form;
  double[] array;
  int offset;
  int ld;

  void set(Form form, double[] array, int offset, int ld) {
    this.form = form;
    this.array = array;
    this.offset = offset;
    this.ld = ld;
  }

  /** Returns how many cells of the array an element takes. The offset and the leading dimension count elements. */
  int cells() {
    return 1;
  }

  /** Returns where an element of a factor that is not mirrored lies. */
  int index(int i, int j) {
    return offset + (form.isTransposed() ? j + i * ld : i + j * ld);
  }

  /** Packs the block at (top, left) as one panel for each row of tiles. Here top and rows count cells. */
  void packPanels(DoubleTiling tiling, int top, int left, int rows, int columns, double[] to, int offTo) {
    if (rows < LANES) {
      // Leftovers in the padding would not reach the result, but subnormal ones would slow it.
      Arrays.fill(to, offTo, offTo + LANES * columns, 0);
    }
    int shift = cells() - 1;
    int atOnce = form.isTransposed() ? columns : STREAMS;
    for (int j = 0; j < columns; j += atOnce) {
      for (int i = 0, height; i < rows; i += height) {
        height = tiling.nextHeight(rows - i);
        int ldTo = DoubleTiling.wholeVectors(height);
        copy((top + i) >> shift, left + j, height >> shift, Math.min(atOnce, columns - j), to,
            offTo + i * columns + j * ldTo, ldTo);
      }
    }
  }

  /** Copies the block at (top, left) into a plain column-major matrix. */
  void copy(int top, int left, int rows, int columns, double[] to, int offTo, int ldTo) {
    if (!form.isMirrored()) {
      copy(form.isTransposed(), top, left, rows, columns, to, offTo, ldTo);
      return;
    }
    // The diagonal passes through the columns from first to end. Those before lie below it, and those after above.
    boolean upper = form == Form.SYMMETRIC_UPPER || form == Form.HERMITIAN_UPPER;
    int first = Math.min(Math.max(0, top - left), columns);
    int end = Math.min(Math.max(0, top + rows - left), columns);
    copy(upper, top, left, rows, first, to, offTo, ldTo);
    for (int j = first; j < end; j++) {
      int above = left + j - top;
      int diagonal = offset + (left + j) * (ld + 1);
      int stepAbove = upper ? 1 : ld;
      gather(above, diagonal - above * stepAbove, stepAbove, to, offTo + j * ldTo);
      gather(rows - above, diagonal, upper ? ld : 1, to, offTo + above * cells() + j * ldTo);
    }
    copy(!upper, top, left + end, rows, columns - end, to, offTo + end * ldTo, ldTo);
  }

  /** Copies elements that lie a step apart. */
  void gather(int count, int first, int step, double[] to, int offTo) {
    if (step == 1) {
      System.arraycopy(array, first, to, offTo, count);
    } else {
      double[] from = array;
      // Not a counted loop, for which C2 would add more set-up than these few elements are worth.
      for (int at = first, target = offTo, end = first + count * step; at != end; at += step) {
        to[target++] = from[at];
      }
    }
  }

  /** The reverse of {@link #copy}, for a factor that is not mirrored. */
  void paste(int top, int left, int rows, int columns, double[] from, int offFrom, int ldFrom) {
    if (form.isTransposed()) {
      DoubleCopy.transposedBack(rows, columns, from, offFrom, ldFrom, array, index(top, left), ld);
    } else {
      DoubleCopy.plain(rows, columns, from, offFrom, ldFrom, array, index(top, left), ld);
    }
  }

  void copy(boolean transposed, int top, int left, int rows, int columns, double[] to, int offTo, int ldTo) {
    if (transposed) {
      DoubleCopy.transposed(rows, columns, array, offset + left + top * ld, ld, to, offTo, ldTo);
    } else {
      DoubleCopy.plain(rows, columns, array, offset + top + left * ld, ld, to, offTo, ldTo);
    }
  }
}

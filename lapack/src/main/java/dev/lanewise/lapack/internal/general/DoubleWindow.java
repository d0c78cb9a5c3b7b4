package dev.lanewise.lapack.internal.general;

import static dev.lanewise.blas.internal.level3.DoubleLevel3.gemm;
import static dev.lanewise.lapack.internal.DoubleMatrices.columnMajorWorkspace;

import dev.lanewise.blas.internal.DoubleView;
import dev.lanewise.core.Context;
import dev.lanewise.core.Job;
import dev.lanewise.core.Tuning;
import dev.lanewise.lapack.internal.DoubleMatrices;
import dev.lanewise.lapack.internal.Region;

/**
 * A copy of a square on the diagonal of the active block, in which many short reflectors do their work within the
 * cache. Their product U is gathered meanwhile, and GEMM then applies it to the rest of H and to Z, strip by strip.
 */
final class DoubleWindow extends Job {
  private static final int STRIP = Tuning.WINDOW_STRIP.value();

  /** What U is applied to. The active block has parts of its own, so that its bits do not depend on the others. */
  private enum Part {
    ACTIVE_ROWS, ACTIVE_COLUMNS, EARLIER_ROWS, LATER_COLUMNS, BASIS
  }

  private static final Part[] PARTS = Part.values();

  private static final Kind<DoubleWindow> KIND = new Kind<>(DoubleWindow.class) {
    @Override
    protected DoubleWindow create() {
      return new DoubleWindow();
    }
  };

  /** The copy, with U as its basis. */
  DoubleSchurForm inner;

  /** The copy with room for one more row above it and one more column before it. */
  DoubleView bordered;

  private DoubleSchurForm outer;
  private int top;
  private int order;

  private DoubleWindow() {}

  /** Copies the rows and columns from {@code top} to before {@code bottom}. */
  static DoubleWindow open(Context context, DoubleSchurForm outer, int top, int bottom) {
    DoubleWindow window = context.take(KIND);
    int order = bottom - top;
    window.outer = outer;
    window.top = top;
    window.order = order;
    window.bordered = columnMajorWorkspace(context, outer.complex, order + 1, order + 1);
    window.inner = DoubleSchurForm.of(context, window.bordered.block(1, 1, order, order), true,
        columnMajorWorkspace(context, outer.complex, order, order));
    DoubleMatrices.copy(Region.ALL, outer.h.block(top, top, order, order), window.inner.h);
    DoubleMatrices.setIdentity(Region.ALL, window.inner.z);
    return window;
  }

  /** Copies the window back, and applies U to the rows above it, the columns after it, and Z. */
  void commit(Context context) {
    DoubleMatrices.copy(Region.ALL, inner.h, outer.h.block(top, top, order, order));
    int tasks = 0;
    long lines = 0;
    for (Part part : PARTS) {
      tasks += strips(part);
      lines += length(part);
    }
    long work = (outer.complex ? 8 : 2) * lines * order * order;
    runAll(context, tasks, (int) Math.min(tasks, 1 + work / Tuning.WINDOW_THREAD_WORK.value()));
  }

  @Override
  protected void run(Context context, int task) {
    int strip = task;
    for (Part part : PARTS) {
      int strips = strips(part);
      if (strip < strips) {
        multiply(context, part, strip * STRIP, strip + 1 < strips ? STRIP : length(part) - strip * STRIP);
        return;
      }
      strip -= strips;
    }
  }

  private void multiply(Context context, Part part, int offset, int count) {
    DoubleView h = outer.h.in(context);
    DoubleView strip = switch (part) {
      case ACTIVE_ROWS -> h.block(outer.start + offset, top, count, order);
      case ACTIVE_COLUMNS -> h.block(top, top + order + offset, order, count);
      case EARLIER_ROWS -> h.block(offset, top, count, order);
      case LATER_COLUMNS -> h.block(top, outer.end + offset, order, count);
      case BASIS -> outer.z.in(context).block(offset, top, count, order);
    };
    DoubleView u = inner.z.in(context);
    DoubleView old = columnMajorWorkspace(context, outer.complex, strip.rows(), strip.columns());
    DoubleMatrices.copy(Region.ALL, strip, old);
    if (part == Part.ACTIVE_COLUMNS || part == Part.LATER_COLUMNS) {
      gemm(context, 1, u.adjoint(), old, 0, strip);
    } else {
      gemm(context, 1, old, u, 0, strip);
    }
  }

  /** Returns how many rows or columns a part has. */
  private int length(Part part) {
    return switch (part) {
      case ACTIVE_ROWS -> top - outer.start;
      case ACTIVE_COLUMNS -> outer.end - top - order;
      case EARLIER_ROWS -> outer.whole ? outer.start : 0;
      case LATER_COLUMNS -> outer.whole ? outer.order() - outer.end : 0;
      case BASIS -> outer.z == null ? 0 : outer.z.rows();
    };
  }

  /** The last strip takes the remainder as well, unless that is more than half a strip. */
  private int strips(Part part) {
    int length = length(part);
    return length == 0 ? 0 : Math.max(1, (length + STRIP / 2) / STRIP);
  }

  @Override
  protected void forget() {}
}

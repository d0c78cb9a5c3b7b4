package dev.lanewise.lapack.internal;

import dev.lanewise.blas.internal.level3.DoubleLevel3;
import dev.lanewise.core.Context;
import dev.lanewise.core.Job;
import dev.lanewise.core.Tuning;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;

/**
 * A factorization that goes from left to right in panels of columns: factor a panel, then update all panels after it.
 *
 * <p>The task that updates the next panel also factors it, while other threads update the rest. There is no barrier: a
 * task waits only for what it reads, which earlier tasks write. The panels depend on the size of the matrix alone, so the
 * bits do not depend on the threads. They are factored one after the other, and can share a workspace.
 */
public abstract class Lookahead extends Job {
  private static final int NARROWEST = Tuning.NARROWEST_PANEL.value();
  private static final int WIDEST = Tuning.WIDEST_PANEL.value();
  private static final int LEAF_COLUMNS = Tuning.LEAF_COLUMNS.value();

  /** A waiting task spins so often, which takes some 300 microseconds, and then sleeps between its looks. */
  private static final int SPINS = 20_000;
  private static final long NAP_NANOS = 50_000;

  /** For each panel, how many panels have updated it, and one more once it is factored. */
  private AtomicIntegerArray progress = new AtomicIntegerArray(0);

  private volatile boolean abandoned;
  private boolean shared;
  private int columns;
  private int panelWidth;
  private int panels;
  private int panelsPerUpdate;

  /** Makes one that is not running. */
  protected Lookahead() {}

  /** Factors the panel that starts at column j. */
  protected abstract void factorPanel(Context context, int j, int width);

  /** Updates {@code count} columns from {@code first} on with the factored panel that starts at column j. */
  protected abstract void update(Context context, int j, int width, int first, int count);

  /** Does what is left to do in a panel once no update reads it. */
  protected abstract void finishPanel(Context context, int j, int width);

  /** Returns the width of the panels for so many columns. Wide ones make better products, narrow ones more tasks. */
  protected static int panelWidth(int columns) {
    if (columns <= 2 * NARROWEST) {
      return Math.max(1, columns);
    }
    int grain = NARROWEST / 2;
    return Math.max(NARROWEST, Math.min(WIDEST, columns / (6 * grain) * grain));
  }

  /** Returns how many such panels one update takes. Each update packs the factored panel anew. */
  protected static int panelsPerUpdate(int columns) {
    return Math.max(1, Math.min(3, columns / (4 * WIDEST)));
  }

  /** Returns where a recursion splits so many columns: near the middle, and after whole leaves. */
  public static int half(int columns) {
    return (columns / 2 + LEAF_COLUMNS - 1) / LEAF_COLUMNS * LEAF_COLUMNS;
  }

  /**
   * Factors so many columns, at least one. The last panel also takes the columns that are left over, so every product
   * of an update has at least a panel's width in rows and in columns.
   */
  protected final void factorAll(Context context, int columns, int panelWidth, int panelsPerUpdate) {
    this.columns = columns;
    this.panelWidth = panelWidth;
    this.panelsPerUpdate = panelsPerUpdate;
    panels = Math.max(1, columns / panelWidth);
    // With too few panels to go round, the threads do better inside each product.
    shared = context.threads() > 1 && panels >= context.threads() * panelsPerUpdate + 2;
    if (!shared && DoubleLevel3.sumsAlike(panelWidth)) {
      factorWithWholeUpdates(context);
    } else {
      factorInSteps(context);
    }
  }

  /** Returns the first column of the panel that column j lies in. */
  protected final int startOfPanel(int j) {
    return Math.min(j / panelWidth, panels - 1) * panelWidth;
  }

  /** Where no thread waits for the next panel, one update takes all that is left, and packs the factored panel once. */
  private void factorWithWholeUpdates(Context context) {
    int mark = context.mark();
    for (int panel = 0, j = 0; panel < panels; panel++, j += panelWidth) {
      factorPanel(context, j, width(panel, panel + 1));
      if (panel + 1 < panels) {
        update(context, j, panelWidth, j + panelWidth, width(panel + 1, panels));
      }
      context.release(mark);
    }
    for (int panel = 0; panel < panels; panel++) {
      finishPanel(context, panel * panelWidth, width(panel, panel + 1));
      context.release(mark);
    }
  }

  private void factorInSteps(Context context) {
    if (shared && progress.length() < panels) {
      progress = new AtomicIntegerArray(2 * panels);
    }
    int mark = context.mark();
    factorPanel(context, 0, width(0, 1));
    if (shared) {
      abandoned = false;
      for (int panel = 0; panel < panels; panel++) {
        progress.set(panel, panel == 0 ? 1 : 0);
      }
      runAll(context, panels * panels, panels);
    } else {
      for (int task = 0; task < panels * panels; task++) {
        step(context, task / panels, task % panels);
        context.release(mark);
      }
    }
  }

  @Override
  protected final void run(Context context, int task) {
    try {
      step(context, task / panels, task % panels);
    } catch (RuntimeException | Error failure) {
      abandoned = true;
      throw failure;
    }
  }

  /** Applies the factored panel {@code source} to the panel {@code target}, and to those that go with it. */
  private void step(Context context, int source, int target) {
    int j = source * panelWidth;
    if (source == panels - 1) {
      if (await(source, source + 1)) {
        finishPanel(context, target * panelWidth, width(target, target + 1));
      }
    } else if (target == source + 1) {
      if (await(source, source + 1) && await(target, source)) {
        update(context, j, panelWidth, j + panelWidth, width(target, target + 1));
        factorPanel(context, j + panelWidth, width(target, target + 1));
        announce(target, target + 1);
      }
    } else if (target == source + 2 || (target > source && target % panelsPerUpdate == 0)) {
      int end = Math.min(panels, (target / panelsPerUpdate + 1) * panelsPerUpdate);
      // The last of a group was updated together with the others.
      if (await(source, source + 1) && await(end - 1, source)) {
        update(context, j, panelWidth, target * panelWidth, width(target, end));
        for (int panel = target; panel < end; panel++) {
          announce(panel, source + 1);
        }
      }
    }
  }

  private int width(int firstPanel, int endPanel) {
    return (endPanel == panels ? columns : endPanel * panelWidth) - firstPanel * panelWidth;
  }

  private void announce(int panel, int steps) {
    if (shared) {
      progress.set(panel, steps);
    }
  }

  /** Waits until a panel has come so far. Returns false if it never will, because a task has thrown. */
  private boolean await(int panel, int steps) {
    for (long looks = 0; shared && progress.get(panel) < steps; looks++) {
      if (abandoned) {
        return false;
      }
      if (looks < SPINS) {
        Thread.onSpinWait();
      } else {
        LockSupport.parkNanos(NAP_NANOS);
      }
    }
    return true;
  }
}

package dev.lanewise.blas.internal.level3;

import static dev.lanewise.core.DoubleMath.LANES;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The sizes at which Level 3 changes its tiles, blocks and paths on this machine. */
public final class DoubleEdges {
  /** The sizes of a product. */
  public record Shape(int m, int n, int k) {}

  private DoubleEdges() {}

  static List<DoubleTiling> tilings(boolean complex) {
    return Stream.of(DoubleTiling.packed(complex), DoubleTiling.inPlace(complex, false, false),
        DoubleTiling.inPlace(complex, true, false), DoubleTiling.inPlace(complex, true, true)).distinct().toList();
  }

  /** Returns shapes that between them have every tile, with and without packing. */
  public static List<Shape> ofEveryTile() {
    List<Shape> shapes = new ArrayList<>();
    for (int m = 1; m <= DoubleTiling.BY_COLUMNS.mr + LANES; m++) {
      for (int n = 1; n <= DoubleTiling.PACKED.nr; n++) {
        shapes.add(new Shape(m, n, 2 + (m + n) % 5));
        if (m % LANES <= 1) {
          int wide = DoubleTiling.PACKED.nr * 2;
          shapes.add(new Shape(DoublePlan.SMALL + m, Split.count(DoublePlan.FEW_COLUMNS, wide) * wide + n, 2 + n % 5));
        }
      }
    }
    return shapes;
  }

  /** Returns the names of the gates of those tiles. */
  public static List<String> kernels() {
    List<String> names = new ArrayList<>();
    for (DoubleTiling tiling : tilings(false)) {
      for (int m = LANES; m <= tiling.mr; m++) {
        for (int n = 2; n <= tiling.nr; n++) {
          names.add(tiling.tile(m, n).toString());
        }
      }
    }
    return names;
  }

  /** Draws a shape with one size next to the edge of a block, and the others next to the edges of the paths. */
  public static Shape nearBlocks(SplittableRandom random) {
    int m = near(random, 1, LANES, DoublePlan.FEW_ROWS, DoublePlan.SMALL);
    int n = near(random, 1, DoublePlan.FEW_COLUMNS, 30);
    int k = near(random, 1, DoublePlan.STREAMED_KC);
    int depth = DoubleBlocking.KC;
    return switch (random.nextInt(12)) {
      case 0 -> new Shape(near(random, DoubleBlocking.MC_KC / depth), n, depth);
      case 1 -> new Shape(near(random, DoubleBlocking.MC_KC / k), Math.min(n, DoublePlan.FEW_COLUMNS + 1), k);
      case 2 -> new Shape(m, near(random, DoubleBlocking.NC), k);
      case 3, 4, 5 -> new Shape(m, n, near(random, depth, 2 * depth));
      case 6, 7 -> new Shape(m, near(random, DoublePlan.SMALL, 8 * DoubleTiling.PACKED.nr), k);
      default -> new Shape(m, n, k);
    };
  }

  /** Draws the order of a triangle next to the edge of a tile or a block. */
  public static int order(SplittableRandom random) {
    int block = DoubleTriangleRecursion.LEAF;
    return switch (random.nextInt(24)) {
      case 0 -> near(random, 2 * block);
      case 1, 2, 3 -> near(random, block);
      default -> random.nextInt(1, 5 * DoubleTiling.PACKED.mr / 2);
    };
  }

  private static int near(SplittableRandom random, int... edges) {
    return Math.max(1, edges[random.nextInt(edges.length)] + random.nextInt(-2, 4));
  }
}

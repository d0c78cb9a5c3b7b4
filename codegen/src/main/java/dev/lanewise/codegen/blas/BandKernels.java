package dev.lanewise.codegen.blas;

import dev.lanewise.codegen.Source;
import dev.lanewise.codegen.Template;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the unrolled band kernels: scalar ones for each narrow width, and tiles for each number of lanes. */
final class BandKernels {
  private static final String PACKAGE = "dev.lanewise.blas.internal.band";

  /** A wider window would not stay in registers. */
  private static final int WIDEST = 16;

  /** The terms of a solve that join its sum one by one, since the newest unknowns are ready last. */
  private static final int NEWEST = 3;

  private BandKernels() {}

  /** Returns the double kernels and their float twins. */
  static List<Source> sources() {
    Kernels kernels = new Kernels(IntStream.rangeClosed(1, WIDEST).mapToObj(Width::new).toList(),
        Stream.of(2, 4, 8, 16).map(Tile::new).toList());
    List<Source> doubles = Stream.of("NarrowBands", "NarrowTriangles", "TileKernels")
        .map(name -> Source.of(PACKAGE, "Double" + name, new Template(BandKernels.class, name).fill(kernels)))
        .toList();
    return Stream.concat(doubles.stream(), FloatTwins.of(doubles).stream()).toList();
  }

  record Kernels(List<Width> widths, List<Tile> tiles) {}

  /** One place of an unrolled loop. */
  record Place(int d) {
    int next() {
      return d + 1;
    }

    int previous() {
      return d - 1;
    }

    /** Returns which of two partial sums takes this term. */
    int parity() {
      return d % 2;
    }
  }

  /** The kernels for so many diagonals; for a triangle, so many beside the main one. */
  record Width(int width) {
    int last() {
      return width - 1;
    }

    boolean twoSums() {
      return width > 1;
    }

    List<Place> all() {
      return rising(0, width);
    }

    List<Place> allButLast() {
      return rising(0, width - 1);
    }

    List<Place> afterTwo() {
      return rising(2, width);
    }

    List<Place> outward() {
      return rising(1, width + 1);
    }

    List<Place> inward() {
      return falling(1, width + 1);
    }

    List<Place> beyondFirst() {
      return rising(2, width + 1);
    }

    boolean hasOlder() {
      return width > NEWEST + 2;
    }

    /** Returns the terms of a solve that go into partial sums, after the two that open them. */
    List<Place> older() {
      return falling(NEWEST + 1, width - 1);
    }

    List<Place> newest() {
      return falling(1, (hasOlder() ? NEWEST : width) + 1);
    }

    int outermostParity() {
      return width % 2;
    }

    int lastParity() {
      return last() % 2;
    }

    List<Triangle> triangles() {
      return List.of(new Triangle("Upper", "-"), new Triangle("Lower", "+"));
    }
  }

  /** A triangle, and the sign of the way from the main diagonal into a column. */
  record Triangle(String side, String away) {
    String constant() {
      return side.toUpperCase(Locale.ROOT);
    }
  }

  /** The kernels for square tiles of so many lanes. */
  record Tile(int lanes) {
    List<Place> all() {
      return rising(0, lanes);
    }

    List<Place> allButLast() {
      return rising(0, lanes - 1);
    }

    /** HotSpot cannot rearrange two lanes. */
    boolean rearranges() {
      return lanes > 2;
    }

    List<Fold> folds() {
      return IntStream.iterate(lanes / 2, half -> half > 0, half -> half / 2).mapToObj(Fold::new).toList();
    }
  }

  /** One level of a sum by halves. */
  record Fold(int half) {
    List<Pair> pairs() {
      return IntStream.range(0, half).mapToObj(low -> new Pair(low, low + half)).toList();
    }
  }

  record Pair(int low, int high) {}

  private static List<Place> rising(int from, int end) {
    return IntStream.range(from, end).mapToObj(Place::new).toList();
  }

  private static List<Place> falling(int from, int end) {
    return IntStream.range(from, end).mapToObj(d -> new Place(from + end - 1 - d)).toList();
  }
}

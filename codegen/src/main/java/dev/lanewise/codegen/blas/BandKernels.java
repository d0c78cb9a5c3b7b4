package dev.lanewise.codegen.blas;

import dev.lanewise.codegen.ExactVectors;
import dev.lanewise.codegen.FloatTwins;
import dev.lanewise.codegen.Source;
import dev.lanewise.codegen.Template;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the unrolled band kernels: scalar ones for each narrow width, and tiles for each number of lanes. */
final class BandKernels {
  private static final String PACKAGE = "dev.lanewise.blas.internal.band";

  // DoubleNarrowBand, DoubleNarrowTriangle and DoubleNarrowTiles name these limits too.
  private static final int WIDEST_WINDOW = 10;
  private static final int WIDEST_SOLVE = 16;
  private static final int NARROWEST_TILED = 4;
  private static final int WIDEST_TILED = 24;

  /** The terms of a solve that join its sum one by one, since the newest unknowns are ready last. */
  private static final int NEWEST = 3;

  /** A kernel for any width with more columns is too large for C2 to keep its vectors in registers. */
  private static final int MOST_COLUMNS = 8;

  private BandKernels() {}

  /** Returns the double kernels and their float twins. */
  static List<Source> sources() {
    Kernels kernels = new Kernels(widths(WIDEST_WINDOW), widths(WIDEST_SOLVE),
        Stream.of(2, 4, 8, 16).map(Tile::new).toList());
    List<Source> doubles = Stream.of("NarrowBands", "NarrowTriangles", "TileKernels")
        .map(name -> Source.of(PACKAGE, "Double" + name, new Template(BandKernels.class, name).fill(kernels)))
        .map(ExactVectors::in)
        .toList();
    return FloatTwins.with(doubles);
  }

  record Kernels(List<Width> bandWidths, List<Width> triangleWidths, List<Tile> tiles) {}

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

    boolean fitsRegisters() {
      return width <= WIDEST_WINDOW;
    }

    /** Returns how many elements of x a solve by columns keeps in registers. */
    int window() {
      return Math.min(width, WIDEST_WINDOW + 2);
    }

    List<Place> inWindow() {
      return rising(0, window());
    }

    List<Place> beyondFirst() {
      return rising(2, window() + 1);
    }

    List<Place> beyondWindow() {
      return rising(window() + 1, width + 1);
    }

    /** Returns the elements of x that a solve by dot products keeps in registers. */
    List<Place> kept() {
      return fitsRegisters() ? inward() : newest();
    }

    boolean hasOlder() {
      return width > NEWEST + 2;
    }

    List<Place> older() {
      return falling(NEWEST + 1, width + 1);
    }

    List<Place> newest() {
      return falling(1, (hasOlder() ? NEWEST : width) + 1);
    }

    List<Triangle> triangles() {
      return List.of(new Triangle("Upper", width, "-", "+"), new Triangle("Lower", 0, "+", "-"));
    }
  }

  /** A triangle, the main diagonal's place in its columns, and the signs of the ways away from there and back. */
  record Triangle(String side, int main, String away, String back) {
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

    List<Place> allButFirst() {
      return rising(1, lanes);
    }

    /** Returns the columns of a tile that the kernels for any width take at a time. */
    List<Place> pass() {
      return rising(0, lanes / passes());
    }

    int passes() {
      return Math.max(1, lanes / MOST_COLUMNS);
    }

    boolean inPasses() {
      return passes() > 1;
    }

    /** Returns the column at which the last pass begins. */
    int lastPass() {
      return lanes - pass().size();
    }

    /** Returns the columns of a pass that may begin below the first row of their top tile. */
    List<Place> cutAtTop() {
      return inPasses() ? pass() : allButFirst();
    }

    List<Fold> passFolds() {
      return new Tile(pass().size()).folds();
    }

    /** Returns the loops over the tiles that no edge crosses: a tall one, and one for the tiles that it leaves. */
    List<Strip> strips() {
      int tall = Math.min(4, 16 / lanes);
      return IntStream.of(tall, 1).distinct().mapToObj(tiles -> new Strip(lanes, pass().size(), tiles)).toList();
    }

    List<Group> groups() {
      return IntStream.rangeClosed(NARROWEST_TILED, WIDEST_TILED).mapToObj(width -> new Group(lanes, width)).toList();
    }

    /** HotSpot cannot rearrange two lanes. */
    boolean rearranges() {
      return lanes > 2;
    }

    List<Fold> folds() {
      return IntStream.iterate(lanes / 2, half -> half > 0, half -> half / 2).mapToObj(Fold::new).toList();
    }
  }

  /** So many tiles, one below the other. */
  record Strip(int lanes, int width, int tiles) {
    int rows() {
      return tiles * lanes;
    }

    /** Only the tall loop shows the compiler its stride: moving bounds checks out of a loop pays only in a long one. */
    String stride() {
      return tiles == 1 ? "step" : Integer.toString(rows());
    }

    List<Place> vectors() {
      return rising(0, tiles);
    }

    List<Column> columns() {
      return IntStream.range(0, width).mapToObj(c -> new Column(c, List.of())).toList();
    }
  }

  /** As many adjacent columns as there are lanes, in a band of a fixed width. Their rows are cut into vectors. */
  record Group(int lanes, int width) {
    int lastVector() {
      return (width + lanes - 2) / lanes;
    }

    List<Place> vectors() {
      return rising(0, lastVector() + 1);
    }

    List<Place> vectorsButLast() {
      return rising(0, lastVector());
    }

    List<Column> columns() {
      return IntStream.range(0, lanes).mapToObj(c -> new Column(c, pieces(c))).toList();
    }

    private List<Piece> pieces(int c) {
      return IntStream.rangeClosed(0, (c + width - 1) / lanes)
          .mapToObj(v -> new Piece(v, c - v * lanes, c + width - v * lanes, lanes)).toList();
    }
  }

  record Column(int c, List<Piece> pieces) {}

  /** The lanes from {@code first} to before {@code end} of vector v, which are those of a column's band. */
  record Piece(int v, int first, int end, int lanes) {
    boolean cutAbove() {
      return first > 0;
    }

    boolean cutBelow() {
      return end < lanes;
    }
  }

  /** One level of a sum by halves. */
  record Fold(int half) {
    List<Pair> pairs() {
      return IntStream.range(0, half).mapToObj(low -> new Pair(low, low + half)).toList();
    }
  }

  record Pair(int low, int high) {}

  private static List<Width> widths(int widest) {
    return IntStream.rangeClosed(1, widest).mapToObj(Width::new).toList();
  }

  private static List<Place> rising(int from, int end) {
    return IntStream.range(from, end).mapToObj(Place::new).toList();
  }

  private static List<Place> falling(int from, int end) {
    return IntStream.range(from, end).mapToObj(d -> new Place(from + end - 1 - d)).toList();
  }
}

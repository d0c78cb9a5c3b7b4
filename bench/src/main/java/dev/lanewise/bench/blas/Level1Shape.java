package dev.lanewise.bench.blas;

import java.util.List;
import java.util.stream.Stream;

/**
 * The vectors of a Level 1 case.
 *
 * @param place what the case is about
 * @param n the number of elements
 * @param incX the stride of x
 * @param offY the offset of y; that of x is 0
 * @param incY the stride of y
 */
record Level1Shape(Place place, int n, int incX, int offY, int incY) {
  enum Place {
    CACHE("level 1 in cache"), MEMORY("level 1 in memory"), SHORT("level 1 short"), STRIDED("level 1 strided"),
    MEDIUM("level 1 medium"), OUTER_CACHE("level 1 in the outer caches");

    private final String group;

    Place(String group) {
      this.group = group;
    }
  }

  /** Twice the largest cache of the machines that we measure on. */
  private static final int MEMORY_BYTES = 64 << 20;

  /** Returns the cases for elements of so many bytes. Those in cache are for its first, second and third level. */
  static List<Level1Shape> all(int elementBytes) {
    return withSizesBetween(elementBytes, contiguous(Place.CACHE, 12_000 / elementBytes),
        new Level1Shape(Place.CACHE, 40_000 / elementBytes + 3, 1, 1, 1),
        contiguous(Place.CACHE, 160_000 / elementBytes + 1), contiguous(Place.CACHE, (2 << 20) / elementBytes),
        contiguous(Place.MEMORY, MEMORY_BYTES / elementBytes + 1),
        contiguous(Place.SHORT, 1), contiguous(Place.SHORT, 3), contiguous(Place.SHORT, 8),
        contiguous(Place.SHORT, 13), contiguous(Place.SHORT, 16),
        new Level1Shape(Place.STRIDED, 500, 2, 0, 2), new Level1Shape(Place.STRIDED, 20_001, 7, 0, -3));
  }

  /** Returns fewer cases, for complex elements of so many bytes. */
  static List<Level1Shape> complex(int elementBytes) {
    return withSizesBetween(elementBytes, contiguous(Place.CACHE, 12_000 / elementBytes),
        new Level1Shape(Place.CACHE, 80_000 / elementBytes + 3, 1, 1, 1),
        contiguous(Place.CACHE, (2 << 20) / elementBytes), contiguous(Place.MEMORY, MEMORY_BYTES / elementBytes + 1),
        contiguous(Place.SHORT, 7), new Level1Shape(Place.STRIDED, 500, 2, 0, 2),
        new Level1Shape(Place.STRIDED, 20_001, 7, 0, -3));
  }

  /** Adds lengths that are neither short nor fill the first cache, and two on the way to memory. */
  private static List<Level1Shape> withSizesBetween(int elementBytes, Level1Shape... others) {
    return Stream.concat(Stream.of(others),
        Stream.of(contiguous(Place.MEDIUM, 50), contiguous(Place.MEDIUM, 150), contiguous(Place.MEDIUM, 500),
            contiguous(Place.OUTER_CACHE, 500_000 / elementBytes),
            contiguous(Place.OUTER_CACHE, 12_000_000 / elementBytes)))
        .toList();
  }

  private static Level1Shape contiguous(Place place, int n) {
    return new Level1Shape(place, n, 1, 0, 1);
  }

  String group() {
    return place.group;
  }

  String label(int vectors) {
    String strides = vectors == 1 ? " inc=" + incX : " inc=" + incX + "," + incY;
    return "n=" + n + (place == Place.STRIDED ? strides : "") + (offY == 0 || vectors == 1 ? "" : " offY=" + offY);
  }

  int cellsOfX() {
    return (n - 1) * Math.abs(incX) + 1;
  }

  int cellsOfY() {
    return offY + (n - 1) * Math.abs(incY) + 1;
  }

  /** Returns how many calls are timed as one. The harness takes longer to reach a short call than that takes to run. */
  int calls() {
    return place == Place.SHORT ? 31 : 1;
  }

  /** A short call would be lost in the cost of JNA. */
  boolean hasNativePeer() {
    return place != Place.SHORT;
  }

  boolean hasJavaPeer() {
    return place != Place.MEMORY;
  }
}

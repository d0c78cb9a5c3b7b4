package dev.lanewise.cli.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A table on a page. */
record Grid(List<Cell> head, List<Line> lines) {
  /** {@code style} holds CSS classes, and {@code detail} stands in small print below the text. */
  record Cell(String style, String text, String detail) {
    static final Cell EMPTY = number("");

    static Cell words(String text) {
      return new Cell("words", text, "");
    }

    static Cell number(String text) {
      return new Cell("number", text, "");
    }

    Cell styled(String more) {
      return new Cell(style + " " + more, text, detail);
    }

    Cell above(String smallPrint) {
      return new Cell(style, text, smallPrint);
    }
  }

  record Line(List<Cell> cells) {
    static Line of(Stream<Cell> last, Cell... first) {
      return new Line(Stream.concat(Stream.of(first), last).toList());
    }

    static Line of(Cell... cells) {
      return new Line(List.of(cells));
    }
  }

  /** Makes a table whose columns of words come before those of numbers. */
  static Grid of(List<String> words, List<String> numbers, Stream<Line> lines) {
    return new Grid(Stream.concat(words.stream().map(Cell::words), numbers.stream().map(Cell::number)).toList(),
        lines.toList());
  }

  /** Returns the things that share a key together, in their order. */
  static <T, K> Stream<List<T>> split(List<T> things, Function<T, K> key) {
    return things.stream().collect(groupingBy(key, LinkedHashMap::new, toList())).values().stream();
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }
}

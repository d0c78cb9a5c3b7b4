package dev.lanewise.bench.shapes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;

/**
 * A line of a shapes file, taken as its header.
 *
 * @param line where it stands, from 1
 * @param format has its separator
 * @param names its cells, in lower case
 * @param columns the first column of each name, from 0
 */
record Header(int line, CSVFormat format, List<String> names, Map<String, Integer> columns) {
  static final List<String> SIZES = List.of("m", "n", "k");

  static Header of(int line, CSVFormat format, List<String> names) {
    Map<String, Integer> columns = new HashMap<>();
    for (int column = 0; column < names.size(); column++) {
      columns.putIfAbsent(names.get(column), column);
    }
    return new Header(line, format, names, columns);
  }

  /** Returns the column of a name, or -1. */
  int columnOf(String name) {
    return columns.getOrDefault(name, -1);
  }

  /** Returns those of m, n and k that it does not name. */
  List<String> missing() {
    return SIZES.stream().filter(size -> !columns.containsKey(size)).toList();
  }
}

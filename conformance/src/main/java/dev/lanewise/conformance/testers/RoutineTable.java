package dev.lanewise.conformance.testers;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A table with a row for each routine. Rows and columns stand in the order in which they first get a cell. */
final class RoutineTable {
  private final Map<String, Map<String, String>> rows = new LinkedHashMap<>();
  private final Set<String> columns = new LinkedHashSet<>();

  void put(String routine, String column, String text) {
    columns.add(column);
    rows.computeIfAbsent(routine, name -> new LinkedHashMap<>()).put(column, text);
  }

  Set<String> routines() {
    return rows.keySet();
  }

  void print(PrintWriter out) {
    out.println(row("routine", List.copyOf(columns)));
    rows.forEach((routine, cells) -> out
        .println(row(routine, columns.stream().map(column -> cells.getOrDefault(column, "")).toList())));
  }

  private static String row(String head, List<String> cells) {
    StringBuilder row = new StringBuilder("%-10s".formatted(head));
    cells.forEach(cell -> row.append("%-16s".formatted(cell)));
    return row.toString().stripTrailing();
  }
}

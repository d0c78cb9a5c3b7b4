package dev.lanewise.conformance.testers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a program has left behind.
 *
 * @param program the program
 * @param backend the library under it
 * @param accident how it ended, unless it ended normally
 * @param output the lines that it wrote
 * @param calls how many calls of each routine reached Java
 * @param refusals how many of those ended in an error exit
 * @param vectorKernels the vector kernels that served calls
 */
record Run(Program program, Backend backend, Optional<String> accident, List<String> output, Map<String, Long> calls,
    Map<String, Long> refusals, List<String> vectorKernels) {

  /** Reads the files of the program, all of which end in ".out", and those of the bridge. */
  static Run read(Program program, Backend backend, Optional<String> accident, Path folder) throws IOException {
    List<String> output = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".out")).sorted().toList()) {
        output.addAll(linesOf(file));
      }
    }
    Map<String, Long> calls = new HashMap<>();
    Map<String, Long> refusals = new HashMap<>();
    for (String line : linesOf(folder.resolve("calls.txt"))) {
      String[] words = line.split(" ", -1);
      calls.put(words[0], Long.parseLong(words[1]));
      refusals.put(words[0], Long.parseLong(words[2]));
    }
    return new Run(program, backend, accident, output, calls, refusals, linesOf(folder.resolve("kernels.txt")));
  }

  static List<String> linesOf(Path file) throws IOException {
    return Files.exists(file) ? Files.readAllLines(file, ISO_8859_1) : List.of();
  }

  long allCalls() {
    return calls.values().stream().mapToLong(Long::longValue).sum();
  }

  /** The programs end with status 0 even where they stop early. */
  boolean reachedEndOfLapackTests() {
    return output.stream().anyMatch(line -> line.contains("End of tests"));
  }

  String title() {
    return program.name() + " (" + backend + ")";
  }
}

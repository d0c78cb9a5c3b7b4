package dev.lanewise.cli.report;

import dev.lanewise.bench.shapes.Room;
import dev.lanewise.core.Platform;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a report was made. Reports get passed around, so it names neither the host nor the user. */
record Machine(String processor, int processors, long memoryBytes, String system, String jvm, List<String> jvmFlags,
    long heapBytes, String lanewise, String kernels) {
  /** Others may hold paths or passwords. */
  private static final String TELLING_FLAG = "(-X|-Dlanewise\\.|-Djdk\\.incubator\\.|--add-modules)[^/\\\\\\s]*";

  static Machine here() {
    String version = Machine.class.getPackage().getImplementationVersion();
    return new Machine(processorName().orElse("unnamed " + System.getProperty("os.arch") + " processor"),
        Runtime.getRuntime().availableProcessors(), Room.here().machineBytes(), properties("os.name", "os.version",
            "os.arch"),
        properties("java.vendor", "java.vm.name", "java.runtime.version"),
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream().filter(flag -> flag.matches(TELLING_FLAG))
            .toList(),
        Runtime.getRuntime().maxMemory(), version == null ? "(not from a jar)" : version,
        (Platform.VECTOR ? Platform.VECTOR_BITS + "-bit vector" : "scalar") + " kernels, because "
            + Platform.KERNELS.reason());
  }

  String memory() {
    return Formats.bytes(memoryBytes);
  }

  String heap() {
    return Formats.bytes(heapBytes);
  }

  private static String properties(String... names) {
    return String.join(" ", Stream.of(names).map(System::getProperty).toList());
  }

  private static Optional<String> processorName() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines.filter(line -> line.startsWith("model name")).findFirst()
          .map(line -> line.substring(line.indexOf(':') + 1).strip());
    } catch (IOException notLinux) {
      return Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER"));
    }
  }
}

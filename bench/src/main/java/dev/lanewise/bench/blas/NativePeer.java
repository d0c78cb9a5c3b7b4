package dev.lanewise.bench.blas;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import dev.lanewise.bench.Setup;
import dev.lanewise.core.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The native BLAS libraries, each on its best kernels among those of this JVM's vector width. */
enum NativePeer {
  OPENBLAS("OpenBLAS", "org.bytedeco:openblas is fetched on Linux only") {
    @Override
    String locate() throws IOException {
      libc("unsetenv").invokeInt(new String[]{"OPENBLAS_L2_SIZE"});
      chooseKernels("OPENBLAS_CORETYPE", narrowedToAvx2() ? "Haswell" : null);
      return unpackOpenBlas().toString();
    }

    /** The files go at once, since a process that crashes deletes nothing on exit. */
    @Override
    NativeBlas load() throws IOException {
      Path library = Path.of(locate());
      try {
        return NativeBlas.load(library.toString());
      } finally {
        for (String name : OPENBLAS_FILES) {
          Files.deleteIfExists(library.resolveSibling(name));
        }
        Files.delete(library.getParent());
      }
    }

    @Override
    String prepare(NativeBlas blas, int threads) {
      blas.function("openblas_set_num_threads").invokeVoid(new Integer[]{threads});
      return text(blas, "openblas_get_config").replaceFirst("OpenBLAS (\\S+).*", "$1") + ", "
          + text(blas, "openblas_get_corename") + " kernels, "
          + blas.function("openblas_get_num_threads").invokeInt(new Integer[0]) + " thread(s)";
    }
  },

  BLIS("BLIS", "apt-get install libblis4-openmp") {
    @Override
    String locate() {
      // Left to itself, BLIS takes generic kernels on a processor newer than it is. 0 is "skx", 3 is "haswell".
      String avx512Kernels = narrowedToAvx2() ? "3" : "0";
      chooseKernels("BLIS_ARCH_TYPE", hasAvx512() ? avx512Kernels : null);
      // By its name alone, the loader would take a BLIS of the user's that is loaded already.
      Path installed = Path.of(debianFolder(), "libblis.so.4");
      return (Files.exists(installed) ? installed : installed.getFileName()).toString();
    }

    @Override
    String prepare(NativeBlas blas, int threads) {
      blas.function("bli_thread_set_num_threads").invokeVoid(new Long[]{(long) threads});
      int kernels = blas.function("bli_arch_query_id").invokeInt(new Integer[0]);
      return text(blas, "bli_info_get_version_str") + ", " + text(blas, "bli_arch_string", kernels) + " kernels, "
          + blas.function("bli_thread_get_num_threads").invokeInt(new Integer[0]) + " thread(s)";
    }
  },

  REFERENCE("Netlib reference", "apt-get install libblas3") {
    @Override
    String locate() {
      // Not by its name, which the system may have given to another library.
      return debianFolder() + "/blas/libblas.so.3";
    }

    @Override
    String prepare(NativeBlas blas, int threads) throws IOException {
      return blas.library().getFile().toPath().toRealPath().getFileName() + ", Fortran loops, 1 thread(s)";
    }
  };

  private static final List<String> OPENBLAS_FILES =
      List.of("libopenblas.so.0", "libgfortran.so.5", "libquadmath.so.0", "libgcc_s.so.1");

  private static final Map<NativePeer, Optional<NativeBlas>> LOADED = new EnumMap<>(NativePeer.class);

  private final String title;
  private final String remedy;

  NativePeer(String title, String remedy) {
    this.title = title;
    this.remedy = remedy;
  }

  String title() {
    return title;
  }

  /** Chooses its kernels, and returns what to load. */
  abstract String locate() throws IOException;

  NativeBlas load() throws IOException {
    return NativeBlas.load(locate());
  }

  /** Sets the thread count, and returns the version, kernels and thread count that the library reports. */
  abstract String prepare(NativeBlas blas, int threads) throws IOException;

  /** Returns the library if it is wanted and installed, and says what it is or why it is left out. */
  Optional<NativeBlas> in(Setup setup) {
    if (!setup.wants(title)) {
      return Optional.empty();
    }
    try {
      if (!LOADED.containsKey(this)) {
        LOADED.put(this, Optional.empty());
        LOADED.put(this, Optional.of(load()));
      }
      Optional<NativeBlas> blas = LOADED.get(this);
      if (blas.isPresent()) {
        setup.describe(title, prepare(blas.get(), setup.threads()));
      }
      return blas;
    } catch (IOException | UnsatisfiedLinkError missing) {
      setup.leaveOut(title, "is missing and left out (" + remedy + ")");
      return Optional.empty();
    }
  }

  private static Path unpackOpenBlas() throws IOException {
    Path folder = Files.createTempDirectory("lanewise-openblas");
    folder.toFile().deleteOnExit();
    String resources = "/org/bytedeco/openblas/linux-" + (isArm() ? "arm64/" : "x86_64/");
    for (String name : OPENBLAS_FILES) {
      try (InputStream file = NativePeer.class.getResourceAsStream(resources + name)) {
        if (file != null) {
          folder.resolve(name).toFile().deleteOnExit();
          Files.copy(file, folder.resolve(name));
        }
      }
    }
    return folder.resolve("libopenblas.so.0");
  }

  /** Sets a variable that a library reads as it loads, or with null leaves the choice to the library. */
  private static void chooseKernels(String variable, String value) {
    if (value == null) {
      libc("unsetenv").invokeInt(new String[]{variable});
    } else {
      libc("setenv").invokeInt(Stream.of(variable, value, 1).toArray());
    }
  }

  private static Function libc(String function) {
    return NativeLibrary.getInstance("c").getFunction(function);
  }

  private static String text(NativeBlas blas, String function, Integer... arguments) {
    return blas.function(function).invokeString(arguments, false);
  }

  private static boolean narrowedToAvx2() {
    return hasAvx512() && Platform.VECTOR_BITS < 512;
  }

  private static boolean hasAvx512() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines.anyMatch(line -> line.contains(" avx512f"));
    } catch (IOException notLinux) {
      return false;
    }
  }

  private static String debianFolder() {
    return "/usr/lib/" + (isArm() ? "aarch64" : "x86_64") + "-linux-gnu";
  }

  private static boolean isArm() {
    return System.getProperty("os.arch").equals("aarch64");
  }
}

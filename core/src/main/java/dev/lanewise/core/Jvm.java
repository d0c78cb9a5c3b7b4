package dev.lanewise.core;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * What a JVM can do, as far as it decides between kernels.
 *
 * @param vectorModule whether {@code jdk.incubator.vector} is there
 * @param known whether HotSpot's flags could be read; if not, it is taken to have none of the rest
 * @param c2 whether hot code reaches HotSpot's optimizing compiler, the only one that keeps vectors in registers
 * @param fma whether {@code Math.fma} is one instruction; otherwise it goes through {@code BigDecimal}
 * @param vectorBits the widest vectors that the compiler uses for every element type
 * @param vectorRegisters how many vector registers it has
 */
public record Jvm(boolean vectorModule, boolean known, boolean c2, boolean fma, int vectorBits, int vectorRegisters) {
  private static final int WIDEST_KERNEL_BITS = 512;

  /** Asks the running JVM. It reads HotSpot's flags, since loading the Vector API would slow the first call. */
  static Jvm current() {
    boolean vectorModule = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    HotSpotDiagnosticMXBean flags;
    try {
      flags = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    } catch (IllegalArgumentException | SecurityException | LinkageError notHotSpot) {
      flags = null;
    }
    boolean c2 = flag(flags, "UseCompiler", "false").equals("true")
        && !flag(flags, "CompilationMode", "default").equals("quick-only")
        && (flag(flags, "TieredCompilation", "true").equals("false")
            || flag(flags, "TieredStopAtLevel", "0").equals("4"));
    int bits = Integer.highestOneBit(8 * Integer.parseInt(flag(flags, "MaxVectorSize", "0")));
    String avx = flag(flags, "UseAVX", "not x86");
    // AVX 1 has 256-bit vectors of floating-point numbers only.
    int widest = avx.equals("1") ? 128 : WIDEST_KERNEL_BITS;
    int registers = avx.equals("0") || avx.equals("1") || avx.equals("2") ? 16 : 32;
    return new Jvm(vectorModule, flags != null, c2, flag(flags, "UseFMA", "false").equals("true"),
        Math.min(bits, widest), registers);
  }

  private static String flag(HotSpotDiagnosticMXBean flags, String name, String otherwise) {
    try {
      return flags == null ? otherwise : flags.getVMOption(name).getValue();
    } catch (IllegalArgumentException | SecurityException unknown) {
      return otherwise;
    }
  }
}

package dev.lanewise.core;

/**
 * What a JVM can do, as far as it decides between kernels.
 *
 * @param feature the JDK's version, such as 17
 * @param vectorModule whether {@code jdk.incubator.vector} is there
 * @param jit what compiles hot code
 * @param fma whether {@code Math.fma} is one instruction; otherwise it goes through {@code BigDecimal}
 * @param vectorBits the widest vectors that the compiler uses for every element type
 * @param vectorRegisters how many vector registers it has
 * @param sve whether it uses Arm's Scalable Vector Extension
 */
public record Jvm(int feature, boolean vectorModule, Jit jit, boolean fma, int vectorBits,
    int vectorRegisters, boolean sve) {
  /** The best compiler that hot code reaches. */
  public enum Jit {
    /** HotSpot's optimizing compiler, which keeps vectors in registers. */
    C2,
    /** Graal, which does so only from JDK 25 on. */
    GRAAL,
    /** C1, or only the interpreter. */
    LESSER,
    /** HotSpot's flags cannot be read. */
    UNKNOWN
  }

  private static final int WIDEST_KERNEL_BITS = 512;

  /** Asks the running JVM. It reads HotSpot's flags, since loading the Vector API would slow the first call. */
  static Jvm current() {
    int feature = Runtime.version().feature();
    boolean vectorModule = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    HotSpotFlags flags = HotSpotFlags.read();
    if (flags == null) {
      return new Jvm(feature, vectorModule, Jit.UNKNOWN, FmaProbe.isFast(), 0, 32, false);
    }
    int bits = Integer.highestOneBit(8 * Integer.parseInt(flags.value("MaxVectorSize", "0")));
    String avx = flags.value("UseAVX", "not x86");
    // AVX 1 has 256-bit vectors of floating-point numbers only.
    int widest = avx.equals("1") ? 128 : WIDEST_KERNEL_BITS;
    int registers = avx.equals("0") || avx.equals("1") || avx.equals("2") ? 16 : 32;
    return new Jvm(feature, vectorModule, jit(flags), flags.isOn("UseFMA"), Math.min(bits, widest), registers,
        !flags.value("UseSVE", "0").equals("0"));
  }

  private static Jit jit(HotSpotFlags flags) {
    // With -XX:+NeverActAsServerClassMachine HotSpot keeps to C1, and says so only in this property.
    boolean client = String.valueOf(Settings.property("java.vm.info")).contains("emulated-client");
    boolean optimizes = flags.isOn("UseCompiler") && !client
        && !flags.value("CompilationMode", "default").equals("quick-only")
        && (!flags.isOn("TieredCompilation") || flags.value("TieredStopAtLevel", "0").equals("4"));
    if (!optimizes) {
      return Jit.LESSER;
    }
    return flags.isOn("UseJVMCICompiler") ? Jit.GRAAL : Jit.C2;
  }
}

package dev.lanewise.blas.internal.level3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.core.DoubleMath;
import dev.lanewise.core.Platform;
import dev.lanewise.testing.Fork;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Level 3 shows only under flags of its own. */
class Level3InNewJvmsTest {
  /** With the shrunk table, matrices of a few dozen rows have many blocks, layers, leaves and tasks. */
  @Test
  void everyBlockedPathIsRightAndHasTheSameBitsInTheFallback() {
    List<String> fallback = hashes("-Dlanewise.vector=never");
    assertThat(fallback).hasSize(1);
    assertThat(hashes("-Dlanewise.vector=always")).isEqualTo(fallback);
  }

  private static List<String> hashes(String mode) {
    return Fork.of(RandomCalls.class).flags(Fork.VECTOR_API, mode, "-Dlanewise.test.tuning=shrunk",
        "-XX:ActiveProcessorCount=3", "-XX:MaxVectorSize=16").arguments(mode.endsWith("never") ? "3" : "1").run()
        .stream().filter(line -> line.startsWith("hashes")).toList();
  }

  /** A method that C1 has compiled without profiling, and then fails to compile with it, never reaches C2. */
  @ParameterizedTest
  @ValueSource(ints = {128, 256, 512})
  void c1CompilesTheLargestKernelsWithProfiling(int bits) {
    assumeTrue(Platform.VECTOR);
    List<String> log = Fork.of(LargestKernels.class).flags(Fork.VECTOR_API, "-Dlanewise.test.vectorBits=" + bits,
        "-XX:+IgnoreUnrecognizedVMOptions", bits == 256 ? "-XX:UseAVX=2" : "-Xmixed", "-XX:TieredStopAtLevel=3",
        "-Xbatch", "-XX:+PrintCompilation").run();
    assertThat(log).filteredOn(line -> line.contains("level3"))
        .noneMatch(line -> line.matches(".*COMPILE SKIPPED: (?!concurrent class loading).*"))
        .filteredOn(line -> line.contains("MicroKernels$") && line.contains("::multiply"))
        .hasSizeGreaterThanOrEqualTo(7);
  }

  /** C2 inlines a method of up to 325 bytes, and JDK 17 does not vectorise the copy. */
  @Test
  void theFallbacksMainLoopIsTooLongToBeInlined() {
    List<String> log = Fork.of(LongProduct.class).flags("-Xbatch", "-XX:+PrintCompilation").run();
    assertThat(log).filteredOn(line -> line.contains("DoubleColumnLoops::addThree")).isNotEmpty().allMatch(
        line -> Integer.parseInt(line.replaceFirst(".*\\((\\d+) bytes\\).*", "$1")) > 325);
  }

  static final class LongProduct {
    public static void main(String[] arguments) {
      double[][] columns = new double[6][DoubleColumnLoops.PROFILED_HEIGHT];
      for (int call = 0; call < 20; call++) {
        DoubleColumnLoops.addProducts(0, 1, columns, 0, 3, columns[0], 0, 0, 0, 1, columns, 3);
      }
    }
  }

  static final class RandomCalls {
    public static void main(String[] arguments) {
      int threads = Integer.parseInt(arguments[0]);
      System.out.println(
          "hashes " + DoubleRandomCalls.run(300, 36, threads) + " " + FloatRandomCalls.run(60, 50, threads));
    }
  }

  /** Edge tiles are parts of these, and the float twins have the same bytecode. */
  static final class LargestKernels {
    public static void main(String[] arguments) {
      List<DoubleTiling> tilings = new ArrayList<>(DoubleEdges.tilings(false));
      tilings.addAll(DoubleEdges.tilings(true));
      for (DoubleTiling tiling : tilings) {
        tiling.tile(tiling.mr, tiling.nr).rehearse();
        tiling.tile(tiling.mr, tiling.nr).rehearse();
      }
      for (int call = 0; call < 300 && DoubleMath.LANES >= 4; call++) {
        DoubleTransposers.ofQuads().transpose(0, 0, 1, null, 0, 0, null, 0, 0);
        FloatTransposers.ofQuads().transpose(0, 0, 1, null, 0, 0, null, 0, 0);
      }
      double[] packed =
          new double[DoubleTriangleKernels.ORDER * (2 * DoublePanel.HEIGHT + DoubleBlocking.PACKED_STRIDE)];
      for (int call = 0; call < 300; call++) {
        DoubleTriangleKernels.solve(packed, 0, 0);
        DoubleTriangleKernels.multiply(packed, 0, 0);
        DoubleComplexPanel.Vectors.solve(packed, 0, 0);
        DoubleComplexPanel.Vectors.multiply(packed, 0, 0);
        DoubleRowDotKernels.sum4(0, packed, 0, 0, 4, packed, 0, 0, 4, packed);
      }
    }
  }
}

package dev.lanewise.netlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import dev.ludovic.netlib.blas.BLAS;
import dev.ludovic.netlib.blas.JavaBLAS;
import dev.ludovic.netlib.blas.NativeBLAS;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.netlib.lapack.Dgetf2;
import org.netlib.util.intW;

/** Every method of every interface to BLAS, against the library's own implementation on F2J. */
class AdaptersTest {
  private static final int CALLS = 40;

  @ParameterizedTest
  @CsvSource({"LUDOVIC, 136", "F2J, 69", "FOMMIL, 136"})
  void everyRoutineAgreesWithTheOriginal(Api api, int count) throws ReflectiveOperationException {
    assertThat(api.routines()).hasSize(count);
    for (Method routine : api.routines()) {
      for (int seed = 0; seed < CALLS; seed++) {
        assertAgree(api, Api.OURS, routine, seed);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void vectorsMayShareCells(Api api) throws ReflectiveOperationException {
    for (Method routine : named(api, ".(copy|swap|axpy|rot|dot)")) {
      for (int seed = 0; seed < 5 * CALLS; seed++) {
        Arguments ours = new Arguments(routine, seed).inOneArray();
        Arguments theirs = new Arguments(routine, seed).inOneArray();
        // For a contiguous copy, the kernels that dev.ludovic.netlib's users get differ from its F2J ones.
        boolean moves = routine.getName().endsWith("copy") && ours.has("incX", 1) && ours.has("incY", 1);
        double expected = api == Api.LUDOVIC && moves
            ? api.call(Api.ORIGINAL.loadClass("dev.ludovic.netlib.blas.Java8BLAS"), routine, theirs)
            : api.call(Api.ORIGINAL, routine, theirs);
        assertClose(routine, ours, api.call(Api.OURS, routine, ours), expected);
        assertClose(routine, ours, theirs);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void anEmptyBlockMayStartPastTheEnd(Api api) throws ReflectiveOperationException {
    for (Method routine : named(api, "(?!.rotm?g).*")) {
      Arguments arguments = new Arguments(routine, 1).with("n", 0).with("off.*", 1_000_000);
      double[] before = arguments.state();
      api.call(Api.OURS, routine, arguments);
      assertThat(arguments.state()).isEqualTo(before);
    }
    for (Method routine : named(api, ".(gemm|syr2?k)")) {
      Arguments arguments = new Arguments(routine, 1).with("[mn]", 3).with("k", 0).with("off[AB]", 1_000_000);
      double[] before = arguments.state();
      api.call(Api.OURS, routine, arguments.with("beta", 2f));
      assertThat(arguments.state()).isNotEqualTo(before);
    }
  }

  /** The message is Lanewise's, so this also shows that each call gets there. */
  @ParameterizedTest
  @EnumSource
  void aShortArrayIsRefusedByLanewise(Api api) throws ReflectiveOperationException {
    for (Method routine : named(api, "(?!.rotg).*")) {
      Arguments arguments = new Arguments(routine, 1).with("[mnk]", 5).with("inc.*", 1).with("off.*", 0)
          .with("alpha", 2f).withShortArrays();
      assertThatThrownBy(() -> api.call(Api.OURS, routine, arguments)).isInstanceOf(IndexOutOfBoundsException.class)
          .hasMessageMatching(routine.getName() + ": \\w+ holds 1 .*, but it must hold .*");
    }
  }

  @ParameterizedTest
  @EnumSource
  void anIllegalArgumentThrowsAndChangesNothing(Api api) throws ReflectiveOperationException {
    for (Method routine : named(api, ".(..[ms][vm]|ger|s[yp]r2?k?)")) {
      for (Parameter parameter : routine.getParameters()) {
        String name = parameter.getName();
        if (parameter.getType() == String.class) {
          assertRefused(api, routine, name, new Arguments(routine, 1).with(name, "X"));
          assertRefused(api, routine, name, new Arguments(routine, 1).with(name, ""));
        } else if (parameter.getType() == int.class && !name.startsWith("off")) {
          assertRefused(api, routine, name, new Arguments(routine, 1).with(name, name.startsWith("inc") ? 0 : -1));
        }
      }
    }
  }

  @Test
  void vectorsInOneArrayAreCheckedBeforeTheFirstWrite() throws ReflectiveOperationException {
    for (Method routine : named(Api.F2J, ".(copy|swap|axpy|rot)")) {
      Arguments arguments = new Arguments(routine, 1).inOneArray().with("n", 40).with("incX|offX", 1).with("incY", 2)
          .with("alpha", 2f);
      double[] before = arguments.state();
      assertThatThrownBy(() -> Api.F2J.call(Api.OURS, routine, arguments))
          .hasMessageStartingWith(routine.getName() + ": y holds");
      assertThat(arguments.state()).isEqualTo(before);
    }
  }

  @Test
  void lapackThrowsInPlaceOfEndingTheJvm() {
    assertThatIllegalArgumentException().isThrownBy(() -> Dgetf2.dgetf2(2, 2, new double[4], 0, 1, new int[2], 0,
        new intW(0))).withMessage("DGETF2: argument 4 has an illegal value");
  }

  @Test
  void flagsCompareAsInTheOriginals() {
    BLAS ludovic = BLAS.getInstance();
    assertThat(ludovic.lsame("N", "no transpose")).isTrue();
    assertThat(ludovic.lsame("No transpose", "N")).isFalse();
    assertThat(ludovic.lsame("T", "N")).isFalse();
    assertThat(ludovic.lsame(null, "N")).isFalse();
    assertThat(new LanewiseBLAS().lsame("no transpose", "N")).isTrue();
    assertThat(new LanewiseBLAS().lsame("T", "N")).isFalse();
  }

  @Test
  void allThreeInstancesAreLanewise() {
    assertThat(List.of(BLAS.getInstance(), JavaBLAS.getInstance(), NativeBLAS.getInstance()))
        .allMatch(instance -> instance.getClass().getName().contains("Lanewise"));
  }

  @Test
  void everyRoutineOfF2jCanBeHandedBack() throws ReflectiveOperationException {
    ClassLoader handedBack = Jars.withSetting("off");
    for (Method routine : Api.F2J.routines()) {
      assertAgree(Api.F2J, handedBack, routine, 2);
    }
    for (Method routine : named(Api.F2J, "(?!.rotm?g).*")) {
      Arguments arguments = new Arguments(routine, 1).with("[mnk]", 5).with("inc.*", 1).with("alpha", 2f)
          .with("off.*", 1).withShortArrays();
      assertThatThrownBy(() -> Api.F2J.call(handedBack, routine, arguments))
          .isExactlyInstanceOf(ArrayIndexOutOfBoundsException.class);
    }
  }

  private static List<Method> named(Api api, String names) throws ReflectiveOperationException {
    List<Method> routines = api.routines().stream().filter(routine -> routine.getName().matches(names)).toList();
    assertThat(routines).isNotEmpty();
    return routines;
  }

  private static void assertRefused(Api api, Method routine, String name, Arguments arguments) {
    double[] before = arguments.state();
    assertThatIllegalArgumentException().isThrownBy(() -> api.call(Api.OURS, routine, arguments))
        .withMessageStartingWith(routine.getName() + ": " + name + " = ");
    assertThat(arguments.state()).isEqualTo(before);
  }

  private static void assertAgree(Api api, ClassLoader loader, Method routine, int seed)
      throws ReflectiveOperationException {
    Arguments ours = new Arguments(routine, seed);
    Arguments theirs = new Arguments(routine, seed);
    if (api == Api.LUDOVIC && (ours.has("k", 0) || ours.has("m", 0))) {
      return; // Its check of the arrays refuses some of these calls, which are legal.
    }
    assertClose(routine, ours, api.call(loader, routine, ours), api.call(Api.ORIGINAL, routine, theirs));
    assertClose(routine, ours, theirs);
  }

  private static void assertClose(Method routine, Arguments ours, Arguments theirs) {
    double[] actual = ours.state();
    double[] expected = theirs.state();
    for (int i = 0; i < expected.length; i++) {
      if (actual[i] != expected[i]) {
        assertClose(routine, ours, actual[i], expected[i]);
      }
    }
  }

  /** Only roots and quotients are rounded. */
  private static void assertClose(Method routine, Arguments arguments, double actual, double expected) {
    double ulp = routine.getName().startsWith("s") ? Math.ulp((float) expected) : Math.ulp(expected);
    double tolerance = Stream.of("nrm2", "rotg", "rotmg").anyMatch(routine.getName()::endsWith) ? 4 * ulp : 0;
    if (!(Math.abs(actual - expected) <= tolerance)) {
      fail("%s%s gives %s, and the original %s", routine.getName(), arguments, actual, expected);
    }
  }
}

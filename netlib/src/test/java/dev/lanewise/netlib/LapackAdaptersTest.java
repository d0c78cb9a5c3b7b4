package dev.lanewise.netlib;

import static dev.lanewise.netlib.Api.ORIGINAL;
import static dev.lanewise.netlib.Api.OURS;
import static dev.lanewise.netlib.LapackApi.F2J;
import static dev.lanewise.netlib.LapackApi.served;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import dev.lanewise.lapack.Lapack;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every routine of ours in every interface to LAPACK, against F2J's own. */
class LapackAdaptersTest {
  private static final int CALLS = 6;

  /** These give vectors of either sign, or in any order. */
  private static final String SPECTRAL = ".(syev.?|sygvd?|ste..|ges(vd|dd)|gelsd|bds..|gee[vs]|hseqr|trevc)";

  private static final String DRIVERS = ".(syev.?|sygvd?|ges(vd|dd)|gelsd|gee[vs])";

  @Test
  void everyRealRoutineIsServed() {
    List<String> real = Stream.of(Lapack.class.getDeclaredMethods()).map(Method::getName)
        .filter(name -> name.matches("[sd][a-z0-9]{4,5}")).distinct().toList();

    assertThat(served(".*")).extracting(Method::getName).containsExactlyInAnyOrderElementsOf(real).hasSize(140);
  }

  @ParameterizedTest
  @EnumSource
  void everyRoutineAgreesWithTheOriginal(LapackApi api) {
    for (Method routine : served(".*")) {
      for (int call = 0; call < CALLS; call++) {
        int seed = List.of(LapackApi.values()).indexOf(api) * CALLS + call;
        LapackArguments ours = new LapackArguments(routine, seed);
        LapackArguments theirs = new LapackArguments(routine, seed);
        if (api.call(OURS, routine.getName(), ours.values()) instanceof Number norm) {
          Number expected = (Number) F2J.call(ORIGINAL, routine.getName(), theirs.values());
          assertClose(routine, ours, "the norm", new double[]{norm.doubleValue()}, expected.doubleValue());
        } else {
          F2J.call(ORIGINAL, routine.getName(), theirs.values());
        }
        ours.names().stream().filter(name -> isResult(routine.getName(), name, ours)).forEach(name -> assertClose(
            routine, ours, name, comparable(routine, ours.numbers(name)), comparable(routine, theirs.numbers(name))));
      }
    }
  }

  /** The message is Lanewise's, so this also shows that each call gets there. */
  @ParameterizedTest
  @EnumSource
  void aShortArrayIsRefusedByLanewise(LapackApi api) {
    for (Method routine : served(".*")) {
      LapackArguments arguments = new LapackArguments(routine, 1).with("job", routine.getName().endsWith("hseqr")
          ? "S" : "B").resized("[adhtv]|a[bp]", 1);
      assertThatThrownBy(() -> api.call(OURS, routine.getName(), arguments.values())).as(routine.getName())
          .isInstanceOf(IndexOutOfBoundsException.class)
          .hasMessageMatching(routine.getName() + ": \\w+ holds 1 .*, but it must hold .*");
    }
  }

  /** The helpers for norms, copies and interchanges have no error exits in Fortran. */
  @ParameterizedTest
  @EnumSource
  void anIllegalArgumentThrowsAndChangesNothing(LapackApi api) {
    for (Method routine : served(".(?!la).*")) {
      LapackArguments legal = new LapackArguments(routine, 1);
      for (String name : legal.names()) {
        if (legal.get(name) instanceof String) {
          assertRefused(api, routine, name, "X");
        } else if (legal.get(name) instanceof Integer && name.matches("[mnk]|nrhs|k[lud]|ld.*|li?work")) {
          assertRefused(api, routine, name, -2);
        }
      }
      double[] before = legal.stateWithout("info");
      assertThatNullPointerException()
          .isThrownBy(() -> api.call(OURS, routine.getName(), legal.with("info", null).values()));
      assertThat(legal.stateWithout("info")).isEqualTo(before);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aQueryNeedsNoMatrixAndItsAnswerSuitsTheOriginalToo(LapackApi api) {
    for (Method routine : served(".*")) {
      for (int seed = 0; seed < CALLS && new LapackArguments(routine, 0).names().contains("lwork"); seed++) {
        LapackArguments query = new LapackArguments(routine, seed).resized(".*", 0).resized("i?work", 1);
        api.call(OURS, routine.getName(), query.with("lwork", -1).values());
        assertThat(query.info()).isZero();

        for (ClassLoader loader : List.of(OURS, ORIGINAL)) {
          LapackArguments call = new LapackArguments(routine, seed);
          for (String name : List.of("work", "iwork")) {
            if (call.names().contains("l" + name)) {
              call.resized(name, (int) query.first(name)).with("l" + name, (int) query.first(name));
            }
          }
          F2J.call(loader, routine.getName(), call.values());
          assertThat(call.info()).as("%s%s", routine.getName(), call).isZero();
          assertThat(loader == ORIGINAL || call.first("work") == query.first("work")).isTrue();
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2897, 3000, 3001, 5003, 40_000, Integer.MAX_VALUE})
  void aLargeAnswerIsNeitherNegativeNorRoundedDown(int n) {
    for (Method routine : served(".(syevd|gesdd)")) {
      boolean isSvd = routine.getName().endsWith("gesdd");
      LapackArguments query = new LapackArguments(routine, 0).with("jobz", isSvd ? "S" : "V").with("[mn]|ld.*", n);
      F2J.call(OURS, routine.getName(), query.with("lwork", -1).values());

      assertThat(query.first("work")).isGreaterThanOrEqualTo(isSvd ? 4.0 * n * n + 7.0 * n : 1 + 6.0 * n + 2.0 * n * n);
      assertThat(isSvd || query.first("iwork") >= Math.min(Integer.MAX_VALUE, 3 + 5.0 * n)).isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aMatrixThatIsNotFiniteGivesInfoAndNoException(LapackApi api) {
    for (Method routine : served(DRIVERS)) {
      for (float bad : new float[]{Float.NaN, Float.NEGATIVE_INFINITY}) {
        LapackArguments arguments = new LapackArguments(routine, 1);
        arguments.set("a", 0, bad);
        double[] before = arguments.stateWithout("info|i?work");
        api.call(OURS, routine.getName(), arguments.values());

        assertThat(arguments.info()).as(routine.getName()).isPositive();
        assertThat(Arrays.equals(arguments.stateWithout("info|i?work"), before)).as(routine.getName()).isTrue();
      }
    }
    for (Method routine : served(".(ge|po)con")) {
      LapackArguments arguments = new LapackArguments(routine, 1).with("anorm", Float.NaN);
      api.call(OURS, routine.getName(), arguments.values());
      assertThat(arguments.info()).isPositive();
      assertThat(arguments.numbers("rcond")[0]).isNaN();
    }
  }

  @Test
  void noRoutineThrowsOnNaN() {
    for (Method routine : served(".*")) {
      LapackArguments arguments = new LapackArguments(routine, 1);
      arguments.names().stream().filter(name -> name.matches("[adht]|a[bp]"))
          .forEach(name -> arguments.set(name, 0, Float.NaN));
      F2J.call(OURS, routine.getName(), arguments.values());
      assertThat(!arguments.names().contains("info") || arguments.info() >= 0).isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aThinSvdNeedsNoMoreThanItsOwnElements(LapackApi api) {
    double[] ones = new double[40 * 3];
    Arrays.fill(ones, 1);
    double[] s = new double[3];

    assertThat(api.info(OURS, "dgesdd", "S", 40, 3, ones, 40, s, new double[120], 40, new double[9], 3,
        new double[200], 200, new int[24])).isZero();
    assertThat(s[0] / Math.sqrt(120)).isBetween(1 - 1e-14, 1 + 1e-14);
  }

  @ParameterizedTest
  @ValueSource(strings = {"off", "blas"})
  void everyRoutineCanBeHandedBack(String setting) throws ReflectiveOperationException {
    ClassLoader handedBack = Jars.withSetting(setting);
    for (Method routine : served(".*")) {
      LapackArguments ours = new LapackArguments(routine, 2);
      LapackArguments theirs = new LapackArguments(routine, 2);
      F2J.call(handedBack, routine.getName(), ours.values());
      F2J.call(ORIGINAL, routine.getName(), theirs.values());
      if (setting.equals("off")) {
        assertThat(ours.stateWithout("")).as(routine.getName()).isEqualTo(theirs.stateWithout(""));
      }
    }
    // Lanewise would name the argument, where F2J counts it.
    for (LapackApi api : List.of(F2J, LapackApi.LUDOVIC)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> api.info(handedBack, "dgetrf", 2, 2, new double[4], 1, new int[2]))
          .withMessageMatching(".*DGETRF.* 4 ha[sd] an illegal value");
    }
    // The original dgetrs runs on the BLAS that is asked for, and ours names a short array.
    assertThatThrownBy(() -> F2J.info(handedBack, "dgetrs", "N", 2, 1, new double[1], 2, new int[]{1, 2},
        new double[]{1, 1}, 2)).matches(
            thrown -> String.valueOf(thrown.getMessage()).startsWith("dtrsm: ") == setting
                .equals("blas"));
  }

  /** LAPACK leaves open what is left in a destroyed matrix, and which Schur form it finds. */
  private static boolean isResult(String routine, String name, LapackArguments arguments) {
    if (!routine.matches(SPECTRAL)) {
      return !name.endsWith("work");
    }
    boolean holdsVectors = routine.matches(".sy(evd?|gvd?)") && arguments.get("jobz").equals("vectors");
    boolean isSchur = routine.matches(".(gees|hseqr)") && name.matches("vs|z");
    return !isSchur && (name.equals("a") ? holdsVectors : !name.matches(".?work|[eh]|isuppz"));
  }

  private static double[] comparable(Method routine, double[] numbers) {
    return routine.getName().matches(SPECTRAL) ? Arrays.stream(numbers).map(Math::abs).sorted().toArray() : numbers;
  }

  private static void assertClose(Method routine, LapackArguments arguments, String name, double[] actual,
      double... expected) {
    double tolerance = routine.getName().startsWith("s") ? 1e-4 : 1e-12;
    for (int i = 0; i < expected.length; i++) {
      if (!(Math.abs(actual[i] - expected[i]) <= tolerance * (1 + Math.abs(expected[i])))) {
        fail("%s%s gives %s in %s[%d], and the original %s", routine.getName(), arguments, actual[i], name, i,
            expected[i]);
      }
    }
  }

  private static void assertRefused(LapackApi api, Method routine, String name, Object value) {
    LapackArguments arguments = new LapackArguments(routine, 1).with(name, value);
    double[] before = arguments.stateWithout("");
    assertThatIllegalArgumentException().as("%s with %s", routine.getName(), name)
        .isThrownBy(() -> api.call(OURS, routine.getName(), arguments.values()))
        .withMessageStartingWith(routine.getName() + ": " + name + " = ");
    assertThat(Arrays.equals(arguments.stateWithout(""), before)).isTrue();
  }
}

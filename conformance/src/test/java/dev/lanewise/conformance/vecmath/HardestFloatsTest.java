package dev.lanewise.conformance.vecmath;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.testing.DebianPackage;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The hardest of all 2^32 arguments, with both signs, in the vector loop and one by one. */
class HardestFloatsTest {
  @ParameterizedTest
  @CsvFileSource(resources = "hardest-floats.csv")
  void areRoundedCorrectly(MathFunction function, String arguments) {
    DebianPackage.require("libmpfr6", Mpfr.isInstalled());
    // Each fills whole rounds of the vector loop, or its neighbours could send it to scalar code.
    double[] x = Stream.of(arguments.split(" ")).mapToDouble(Double::parseDouble).flatMap(a -> DoubleStream.of(a, -a))
        .flatMap(a -> DoubleStream.generate(() -> a).limit(32)).toArray();
    Accuracy<float[]> accuracy = new Accuracy<>(new Mpfr(), Screen.NONE, Variant.FLOAT, function, 1);
    for (ArrayFunction<float[]> kernels : List.of(Variant.FLOAT.lanewise(function),
        BoundsTest.scalar(Variant.FLOAT, function))) {
      Tally tally = accuracy.tally(kernels, x, x);
      assertThat(tally.hardest()).isNotEmpty();
      assertThat(tally.brokenPromise(function)).isEmpty();
    }
  }
}

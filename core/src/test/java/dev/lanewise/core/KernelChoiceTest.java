package dev.lanewise.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.core.Jvm.Jit;
import dev.lanewise.core.Settings.VectorMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelChoiceTest {
  @Test
  void takesVectorsWhereNothingIsMissing() {
    KernelChoice choice = KernelChoice.of(new Jvm(21, true, Jit.C2, true, 256, 32, true), VectorMode.AUTO);
    assertThat(choice.vector()).isTrue();
    assertThat(choice.advice()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(textBlock = """
      false, C2,      true,  256, ALWAYS, --add-modules jdk.incubator.vector
      true,  LESSER,  true,  256, ALWAYS, NeverActAsServerClassMachine
      true,  GRAAL,   true,  256, AUTO,   -XX:-UseJVMCICompiler
      true,  UNKNOWN, true,  0,   AUTO,   jdk.management
      true,  C2,      false, 256, ALWAYS, FMA
      true,  C2,      true,  64,  AUTO,   MaxVectorSize
      true,  C2,      true,  256, NEVER,  -Dlanewise.vector=never
      """)
  void saysWhatWouldBringTheVectors(boolean module, Jit jit, boolean fma, int bits, VectorMode mode, String advice) {
    KernelChoice choice = KernelChoice.of(new Jvm(21, module, jit, fma, bits, 16, false), mode);
    assertThat(choice.vector()).isFalse();
    assertThat(choice.advice()).singleElement().asString().contains(advice);
  }

  @ParameterizedTest
  @CsvSource({"17, C2, true, -XX:UseSVE=0", "25, GRAAL, false, -XX:-UseJVMCICompiler"})
  void saysWhatWouldMakeTheVectorsFaster(int feature, Jit jit, boolean sve, String advice) {
    KernelChoice choice = KernelChoice.of(new Jvm(feature, true, jit, true, 256, 32, sve), VectorMode.AUTO);
    assertThat(choice.vector()).isTrue();
    assertThat(choice.advice()).singleElement().asString().contains(advice);
  }
}

package dev.lanewise.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.core.Settings.VectorMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelChoiceTest {
  @Test
  void takesVectorsWhereNothingIsMissing() {
    KernelChoice choice = KernelChoice.of(new Jvm(true, true, true, true, 256, 16), VectorMode.AUTO);
    assertThat(choice.vector()).isTrue();
    assertThat(choice.advice()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(textBlock = """
      false, true,  true,  256, ALWAYS, --add-modules jdk.incubator.vector
      true,  false, true,  256, ALWAYS, TieredStopAtLevel
      true,  true,  false, 256, ALWAYS, FMA
      true,  true,  true,  64,  AUTO,   MaxVectorSize
      true,  true,  true,  256, NEVER,  -Dlanewise.vector=never
      """)
  void saysWhatWouldBringTheVectors(boolean module, boolean c2, boolean fma, int bits, VectorMode mode, String advice) {
    KernelChoice choice = KernelChoice.of(new Jvm(module, true, c2, fma, bits, 16), mode);
    assertThat(choice.vector()).isFalse();
    assertThat(choice.advice()).singleElement().asString().contains(advice);
  }
}

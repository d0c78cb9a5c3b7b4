package dev.lanewise.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.core.Settings.VectorMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      3 | 5   | 3
      9 | 5   | 8
        | 5   | 5
        | 5,2 | 5
        | ''  | 8
        |     | 8
      """)
  void threadsComeFromThePropertyThenOpenMpThenTheProcessors(String property, String openMp, int threads) {
    Settings settings = Settings.parse(property, openMp, null, 8);
    assertThat(settings.threads()).isEqualTo(threads);
    assertThat(settings.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-2", "many", "", "2.5", "99999999999"})
  void aThreadCountThatMakesNoSenseGetsOneWarningAndTheDefault(String value) {
    Settings settings = Settings.parse(value, null, null, 8);
    assertThat(settings.threads()).isEqualTo(8);
    assertThat(settings.warnings()).singleElement().asString().contains("-Dlanewise.threads=" + value);
  }

  @Test
  void theVectorModeIsReadInAnyCase() {
    assertThat(Settings.parse(null, null, " Never", 8).vector()).isEqualTo(VectorMode.NEVER);
    assertThat(Settings.parse(null, null, null, 8).vector()).isEqualTo(VectorMode.AUTO);
  }

  @Test
  void aVectorModeThatMakesNoSenseGetsOneWarningAndTheDefault() {
    Settings settings = Settings.parse(null, null, "yes", 8);
    assertThat(settings.vector()).isEqualTo(VectorMode.AUTO);
    assertThat(settings.warnings()).singleElement().asString().contains("-Dlanewise.vector=yes");
  }
}

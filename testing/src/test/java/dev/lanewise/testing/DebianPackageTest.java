package dev.lanewise.testing;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

class DebianPackageTest {
  @Test
  void anInstalledPackageLetsTheTestRun() {
    assertThatCode(() -> DebianPackage.require("sollya", true, true)).doesNotThrowAnyException();
  }

  @Test
  void aMissingPackageSkipsTheTestForUsers() {
    assertThatThrownBy(() -> DebianPackage.require("sollya", false, false)).isInstanceOf(TestAbortedException.class)
        .hasMessageContaining("sudo apt-get install sollya");
  }

  @Test
  void aMissingPackageFailsContinuousIntegration() {
    assertThatThrownBy(() -> DebianPackage.require("sollya", false, true)).isInstanceOf(AssertionError.class)
        .hasMessageContaining("sudo apt-get install sollya");
  }
}

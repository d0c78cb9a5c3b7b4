package dev.lanewise.bench.blas;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Platform;
import org.junit.jupiter.api.Test;

class NativeBlasTest {
  @Test
  void eachSystemGetsItsOwnFlagsForALibraryWithPrivateSymbols() {
    int loadAsDataFile = 2;
    int localOnMac = 4;
    int now = 2;

    assertThat(NativeBlas.openFlags(Platform.WINDOWS) & loadAsDataFile).isZero();
    assertThat(NativeBlas.openFlags(Platform.MAC) & localOnMac).isNotZero();
    assertThat(NativeBlas.openFlags(Platform.LINUX)).isEqualTo(now);
  }
}

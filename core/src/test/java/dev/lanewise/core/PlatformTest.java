package dev.lanewise.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.testing.Fork;
import org.junit.jupiter.api.Test;

/** What {@link Platform} finds in unusual JVMs. */
class PlatformTest {
  private static final String WITHOUT_MANAGEMENT = "--limit-modules=java.base";

  @Test
  void aJvmThatActsAsAClientHasNoC2() {
    assertThat(Fork.of(Findings.class).flags(Fork.VECTOR_API, "-XX:+NeverActAsServerClassMachine").run())
        .contains("vector: false").anyMatch(line -> line.matches("advice: .*NeverActAsServerClassMachine.*"));
  }

  @Test
  void withoutTheManagementModuleFmaIsStillFound() {
    assertThat(Fork.of(Findings.class).flags(WITHOUT_MANAGEMENT).run()).contains("fma: " + Platform.FMA)
        .anyMatch(line -> line.matches("advice: .*jdk.management.*"));
  }

  @Test
  void withoutTheManagementModuleALackOfFmaIsFoundToo() {
    assertThat(Fork.of(Findings.class).flags(WITHOUT_MANAGEMENT, "-XX:-UseFMA").run()).contains("fma: false");
  }

  static final class Findings {
    private Findings() {}

    public static void main(String[] arguments) {
      System.out.println("vector: " + Platform.VECTOR);
      System.out.println("fma: " + Platform.FMA);
      System.out.println("advice: " + Platform.KERNELS.advice());
    }
  }
}

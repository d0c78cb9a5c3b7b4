package dev.lanewise.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class ForkTest {
  @Test
  void passesFlagsAndTheEnvironmentAndReturnsBothStreams() {
    assertThat(program("exit", "0").flags("-Dflag=one").environment("VARIABLE", "two").run())
        .containsSubsequence("one", "two");
  }

  @Test
  void failsOnTheWrongStatusWithTheOutput() {
    assertThatThrownBy(program("exit", "3").flags("-Dflag=clue")::run).hasMessageContainingAll("status 3", "\nclue");
    assertThatThrownBy(program("exit", "0").exitStatus(3)::run).hasMessageContaining("status 0, not 3");
  }

  @Test
  void endsAProgramThatHangs() {
    assertThatThrownBy(program("hang", "working").timeout(Duration.ofSeconds(1))::run)
        .hasMessageContaining("did not end within 1 s");
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @Test
  void noticesAJvmThatOutlivesItsProgram() {
    assertThatThrownBy(program("hang", Fork.DONE).timeout(Duration.ofSeconds(3))::run)
        .hasMessageContaining("its JVM lives on");
  }

  private static Fork program(String... arguments) {
    return Fork.of(Program.class).arguments(arguments);
  }

  static final class Program {
    private Program() {}

    public static void main(String[] arguments) throws InterruptedException {
      System.out.println(System.getProperty("flag"));
      System.err.println(System.getenv("VARIABLE"));
      if (arguments[0].equals("exit")) {
        System.exit(Integer.parseInt(arguments[1]));
      }
      System.out.println(arguments[1]);
      Thread.sleep(Long.MAX_VALUE);
    }
  }
}

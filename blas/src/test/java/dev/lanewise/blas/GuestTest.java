package dev.lanewise.blas;

import static dev.lanewise.testing.Fork.VECTOR_API;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.core.Platform;
import dev.lanewise.testing.Fork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

/** Lanewise in other people's JVMs: it leaves nothing behind, and nothing optional fails a call. */
class GuestTest {
  private static final String SECURITY_MANAGER_ALLOWED = "-Djava.security.manager=allow";

  @Test
  void anUndeployedApplicationWithItsOwnLanewiseIsCollected() {
    assertThat(host("undeploy").flags("-Dlanewise.test.tuning=shrunk").run())
        .contains("right: true", "collected: true", "threads left: false");
  }

  @Test
  void aSharedLanewiseDoesNotPinItsFirstCaller() {
    assertThat(host("share").run()).contains("right: true", "collected: true", "threads left: true");
  }

  @Test
  void aStackOverflowInACallBreaksNothing() {
    assertThat(host("overflow").run()).contains("right: true", "vectors serve: " + Platform.VECTOR);
  }

  @Test
  @EnabledForJreRange(max = JRE.JAVA_23)
  void callsWorkWhenNoThreadCanBeStarted() {
    assertThat(host("no threads").flags(SECURITY_MANAGER_ALLOWED).run())
        .contains("right: true", "threads left: false", "warm: " + !Platform.VECTOR);
  }

  @Test
  @EnabledForJreRange(max = JRE.JAVA_23)
  void callsWorkUnderASecurityManagerThatAllowsNothing() {
    assertThat(host("call").flags("-Djava.security.manager").run()).contains("right: true");
  }

  private static Fork host(String scene) {
    return Fork.of(GuestHost.class).flags(VECTOR_API, "-XX:ActiveProcessorCount=4", "-XX:+UseSerialGC")
        .arguments(scene);
  }
}

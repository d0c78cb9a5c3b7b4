package dev.lanewise.conformance.blas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanewise.blas.Blas;
import dev.lanewise.conformance.blas.Routine.Overload;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** No routine escapes the tests that go by the table. */
class RoutinesTest {
  private static final Set<String> NO_ROUTINES = Set.of("getInstance", "withThreads", "threads");

  @Test
  void theTableHasEveryPublicMethodOfBlas() {
    List<Method> inTable =
        Routines.all().stream().flatMap(routine -> Stream.of(Overload.values()).map(routine::method)).toList();
    assertThat(Stream.of(Blas.class.getMethods())
        .filter(method -> method.getDeclaringClass() == Blas.class && !NO_ROUTINES.contains(method.getName()))
        .filter(method -> !inTable.contains(method))).as("methods that Routines lacks").isEmpty();
  }

  @Test
  void theTableDescribesEveryArray() {
    for (Routine routine : Routines.all()) {
      assertThat(routine.operands()).as(routine.name()).map(Operand::name)
          .isEqualTo(routine.parameters().stream().filter(name -> routine.type(name).isArray()).toList());
    }
  }
}

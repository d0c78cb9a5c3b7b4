package dev.lanewise.codegen.vecmath;

import com.github.javaparser.ast.Node;
import dev.lanewise.codegen.vecmath.Value.Operand;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One step of flat code, in which every variable is assigned once. */
sealed interface Step {
  /** {@code result = operation(arguments)}, which comes from the source at {@code origin}. */
  record Assignment(Operand result, Operation operation, List<Value> arguments, Node origin) implements Step {}

  /** Leaves the function unless {@code ordinary} holds. Scalar code then runs {@code rare}; vector code has none. */
  record Guard(Operand ordinary, Block rare) implements Step {}

  /**
   * Steps and what they return.
   *
   * @param inputs the variables that they use but do not assign
   */
  record Block(List<Operand> inputs, List<Step> steps, List<Operand> results) {
    static final Block EMPTY = of(List.of(), List.of());

    /** Leaves out the steps on which neither a result nor a guard depends. */
    static Block of(List<Step> steps, List<Operand> results) {
      Set<Operand> needed = new LinkedHashSet<>(results);
      List<Step> kept = new ArrayList<>();
      for (int i = steps.size() - 1; i >= 0; i--) {
        if (steps.get(i) instanceof Guard guard) {
          needed.add(guard.ordinary());
          needed.addAll(guard.rare().inputs());
          kept.add(guard);
        } else if (steps.get(i) instanceof Assignment assignment && needed.remove(assignment.result())) {
          assignment.arguments().forEach(argument -> needed.addAll(argument.operands()));
          kept.add(assignment);
        }
      }
      Collections.reverse(kept);
      return new Block(needed.stream().filter(operand -> !operand.constant()).toList(), kept, results);
    }
  }
}

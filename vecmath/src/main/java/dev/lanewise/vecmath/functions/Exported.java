package dev.lanewise.vecmath.functions;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a function of {@code VecMath}. Its Javadoc, a noun phrase and then any remarks, goes there with it. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
@interface Exported {
  /** Whether the function is one instruction, so that the JIT compiler makes the best vector loop by itself. */
  boolean plainLoop() default false;

  /** Whether it serves {@code VecMath.fast()}, in place of the function of the same name and type. */
  boolean fast() default false;
}

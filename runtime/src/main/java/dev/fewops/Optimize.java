package dev.fewops;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Asks for a version of a method that does the same job with less arithmetic.
 *
 * <p>The build generates a companion class: {@code p.FooOptimized} for {@code p.Foo}, and {@code
 * p.Outer_InnerOptimized} for {@code p.Outer.Inner}. It has a static method of the same name and
 * parameters for each marked method. An instance method takes its receiver first.
 *
 * <p>On a type, this marks every method of that type that has a body. A method's own annotation
 * overrides the type's.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Optimize {
  /** Whether floating-point results keep every bit. Then only sharing and exact laws apply. */
  boolean strict() default false;

  /** Whether the marked method itself runs the optimized code, so that no caller changes. */
  boolean replace() default false;

  /** How long to search. */
  Effort effort() default Effort.NORMAL;

  /** Equalities that the caller guarantees on entry, such as {@code "c*c + s*s == 1"}. */
  String[] assume() default {};
}

package dev.fewops;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares the arithmetic of a type, so that {@link Optimize} can rewrite formulas over it.
 *
 * <pre>
 * &#64;Algebra(add = "plus", multiply = "times",
 *     laws = {RING, COMMUTATIVE}, failure = NEVER, immutable = true)
 * record Complex(double re, double im) { ... }
 * </pre>
 *
 * <p>On the type itself, the declaration holds wherever the type is used. With {@link #of}, it
 * holds in the annotated class, and in each class that names that one in {@link Use}.
 *
 * <p>An operation is a method of the type whose operands and result all have that type. It may be
 * static. To name it is to vouch, also for subclasses and for all type arguments, that it has no
 * effects, never returns null, and depends on nothing but the values of its operands. By default
 * that is all that is assumed, and the only rewrite is to do a repeated operation once.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Algebra {
  /** The type, if it is not the annotated one. */
  Class<?> of() default void.class;

  /** The name of the method for {@code a + b}, if there is one. */
  String add() default "";

  /** The name of the method for {@code a - b}, if there is one. */
  String subtract() default "";

  /** The name of the method for {@code a * b}, if there is one. */
  String multiply() default "";

  /** The name of the method for {@code -a}, if there is one. */
  String negate() default "";

  /** The identities that rewrites may use. */
  Law[] laws() default {};

  /** When the operations throw. */
  Failure failure() default Failure.ANY;

  /**
   * Whether a value never changes, so that one object can stand for all that equal it. Otherwise
   * each operation must return a new object that shares nothing mutable with its operands.
   */
  boolean immutable() default false;

  /** A group of identities. */
  enum Law {
    /**
     * Sums commute and associate, products associate and distribute over sums, and signs move
     * freely. The type need not have subtraction, a zero or a one.
     */
    RING,
    /** Products commute too. */
    COMMUTATIVE,
    /**
     * Formulas that are equal by the other laws give results that cannot be told apart, even where
     * terms cancel. Without this, the type is taken to round: nothing cancels, and {@link
     * Optimize#strict} leaves only sharing.
     */
    EXACT
  }

  /** When operations throw. Only unchecked exceptions are allowed. */
  enum Failure {
    /** For any reason, such as an overflow. That rules out every {@link Law}. */
    ANY,
    /**
     * Only if an operand is null or the operands do not fit each other, as with the shapes of
     * matrices, so that the two sides of a law fail together.
     */
    MISMATCH,
    /** Never, except that every null operand draws a {@link NullPointerException}. */
    NEVER
  }

  /** Makes declarations that stand on other classes hold in this one, and in its nested classes. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface Use {
    /** Classes that are annotated with {@link Algebra}. */
    Class<?>[] value();
  }
}

package dev.fewops;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Vouches that a method, and every override of it, has no effects.
 *
 * <p>A pure method may read fields and arrays, and may throw. It writes nothing that a caller can
 * see, and gives the same result for the same arguments as long as nothing is written in between.
 * Optimized code may therefore call it once where the source calls it twice. Calls that return a
 * mutable object are never shared, since each may return a new one.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Pure {}

/** Minimizes boolean and bitwise logic, and nests of {@code min} and {@code max}. */
@NullMarked
package dev.fewops.processor.logic;

import org.jspecify.annotations.NullMarked;

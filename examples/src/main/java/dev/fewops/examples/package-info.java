/** Formulas as their textbooks print them, and a program that shows what each gains. */
@NullMarked
package dev.fewops.examples;

import org.jspecify.annotations.NullMarked;

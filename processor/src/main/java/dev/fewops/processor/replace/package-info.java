/** Puts a companion's compiled code into the marked method's own class file. */
@NullMarked
package dev.fewops.processor.replace;

import org.jspecify.annotations.NullMarked;

/** The annotation processor: it finds the marked methods, and takes each through the stages. */
@NullMarked
package dev.fewops.processor;

import org.jspecify.annotations.NullMarked;

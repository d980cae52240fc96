/** The annotations by which source code asks Fewops to optimize it. */
@NullMarked
package dev.fewops;

import org.jspecify.annotations.NullMarked;

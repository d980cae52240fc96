/** Dense matrices of doubles, and the kernels that generated matrix code calls. */
@NullMarked
package dev.fewops.matrix;

import org.jspecify.annotations.NullMarked;

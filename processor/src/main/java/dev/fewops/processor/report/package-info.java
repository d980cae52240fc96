/** The report: one HTML page that says what became of each marked method. */
@NullMarked
package dev.fewops.processor.report;

import org.jspecify.annotations.NullMarked;

/** The ground floor: hash-consed terms, and the domains that say which laws hold for them. */
@NullMarked
package dev.fewops.processor.graph;

import org.jspecify.annotations.NullMarked;

package dev.fewops.processor.optimize;

import dev.fewops.processor.graph.Formula;
import java.util.List;

/**
 * The best form of a region that passed every check.
 *
 * @param formula the problem's own formula if nothing was better
 * @param findings what was applied, and what was turned down and why
 */
public record Solution(Formula formula, List<Finding> findings) {}

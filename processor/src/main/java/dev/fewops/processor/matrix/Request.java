package dev.fewops.processor.matrix;

import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Equation;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Term;
import java.util.List;
import java.util.Set;

/**
 * A formula to plan.
 *
 * @param formula operations of one matrix domain, whose scalars, sizes and indices are leaves
 * @param written the formula as the user has it, before any assumption was applied
 * @param vectors the inputs that are known to have one column
 * @param assumptions what the caller guarantees, as terms of the formula's graph
 */
public record Request(
    Formula formula,
    Formula written,
    Set<Term> vectors,
    List<Equation> assumptions,
    Baseline baseline,
    Effort effort) {}

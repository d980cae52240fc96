package dev.fewops.processor.graph;

/** Two terms of one domain that the caller guarantees to be equal. */
public record Equation(Term left, Term right) {}

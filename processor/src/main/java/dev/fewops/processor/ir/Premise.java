package dev.fewops.processor.ir;

/**
 * An assumption as steps: two values of one domain that are equal when a routine is entered.
 *
 * @param text the equality as the user wrote it
 * @param block the steps that yield the values. They write nothing, and are not in the body.
 */
public record Premise(String text, Block block, Value left, Value right) {}

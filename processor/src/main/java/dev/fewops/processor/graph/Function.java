package dev.fewops.processor.graph;

/**
 * A library function with no effects, whose result depends on its operands alone.
 *
 * @param owner the class that declares it, fully qualified
 * @param name its name there, such as {@code sin}
 * @param cost its time, in additions of two {@code long}s
 */
public record Function(String owner, String name, double cost) {}

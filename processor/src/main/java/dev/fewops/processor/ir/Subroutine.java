package dev.fewops.processor.ir;

import java.util.List;

/**
 * A private static method of the companion, split off from a routine. As a part of code it is that
 * method's name.
 *
 * @param suffix what follows the name of the marked method in its own, such as {@code Part}
 */
public record Subroutine(String suffix, Code result, List<Local> parameters, Block body)
    implements Code.Part {}

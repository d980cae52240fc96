package dev.fewops.processor.ir;

import dev.fewops.processor.graph.Domain;
import java.util.List;
import java.util.Map;

/**
 * A static method on its way through the passes.
 *
 * @param parameters the receiver first, if the original has one
 * @param algebras the classes that the body computes with
 */
public record Routine(List<Local> parameters, Block body, Map<Domain, Algebra> algebras) {

  /** The type of a domain's values. */
  public Code typeOf(Domain domain) {
    Algebra algebra = algebras.get(domain);
    return algebra != null ? algebra.valueType() : Code.of(domain.name());
  }

  /** A new value of a domain, for a step to yield. */
  public Value newValue(Domain domain) {
    return Value.of(typeOf(domain), domain);
  }
}

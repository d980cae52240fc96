package dev.fewops.processor.polynomial;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Makes the gates for single terms, and for sums of terms that have no variable in common. */
final class MonomialGates {
  private final Circuit circuit;
  private final Gate[] variables;
  private final AdditionChains chains;

  /** The gates of the variables need only be there by the time that a term uses them. */
  MonomialGates(Circuit circuit, Gate[] variables) {
    this.circuit = circuit;
    this.variables = variables;
    this.chains = new AdditionChains(circuit);
  }

  Gate power(Gate base, int exponent) {
    return chains.power(base, exponent);
  }

  Gate term(double coefficient, Monomial monomial) {
    return circuit.product(constant(coefficient, monomial), powers(monomial));
  }

  /** The plain sum, with one product for all terms whose constants differ only in sign. */
  Gate sum(Polynomial polynomial) {
    Map<Gate, Gate> groups = new LinkedHashMap<>();
    for (int i = 0; i < polynomial.size(); i++) {
      Gate constant = constant(polynomial.coefficient(i), polynomial.monomial(i));
      Gate term = powers(polynomial.monomial(i)).negatedIf(constant.isNegated());
      Gate group = groups.get(constant.base);
      groups.put(constant.base, group == null ? term : circuit.sum(group, term));
    }
    Gate sum = null;
    for (Map.Entry<Gate, Gate> group : groups.entrySet()) {
      Gate gate = circuit.product(group.getKey(), group.getValue());
      sum = sum == null ? gate : circuit.sum(sum, gate);
    }
    return Objects.requireNonNull(sum);
  }

  /** The coefficient times those variables that stand for constants. */
  private Gate constant(double coefficient, Monomial monomial) {
    Gate constant = circuit.number(coefficient);
    for (int i = 0; i < monomial.degree(); i++) {
      Gate variable = variables[monomial.variable(i)];
      constant = variable.degree == 0 ? circuit.product(constant, variable) : constant;
    }
    return constant;
  }

  /** The product of the other variables. */
  private Gate powers(Monomial monomial) {
    Gate product = null;
    for (int from = 0, to = 0; from < monomial.degree(); from = to) {
      while (to < monomial.degree() && monomial.variable(to) == monomial.variable(from)) {
        to++;
      }
      Gate variable = variables[monomial.variable(from)];
      if (variable.degree > 0) {
        Gate power = chains.power(variable, to - from);
        product = product == null ? power : circuit.product(product, power);
      }
    }
    return product == null ? circuit.number(1) : product;
  }
}

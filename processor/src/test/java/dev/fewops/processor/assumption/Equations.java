package dev.fewops.processor.assumption;

import dev.fewops.processor.graph.Equation;
import dev.fewops.processor.graph.Notation;
import java.util.ArrayList;
import java.util.List;

/** Lets a test write assumptions as text: {@code "a*b == p; c == d"}. */
public final class Equations {
  private Equations() {}

  public static List<Equation> of(Notation notation, String text) {
    List<Equation> equations = new ArrayList<>();
    for (String equation : text.split(";", -1)) {
      String[] sides = equation.split("==", -1);
      equations.add(new Equation(notation.term(sides[0]), notation.term(sides[1])));
    }
    return equations;
  }
}

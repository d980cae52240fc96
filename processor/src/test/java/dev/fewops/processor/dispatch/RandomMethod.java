package dev.fewops.processor.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A random method on matrices, as source for {@link Library#compile}. Each value has a shape in
 * terms of three dimensions, and a bound on its norm that keeps every inverse well conditioned.
 */
final class RandomMethod {
  static final int DIMENSIONS = 3;

  /** A variable. A {@code regular} parameter is one that may be inverted as it is. */
  record Variable(String name, int rows, int columns, double norm, boolean regular) {}

  private final Random random;
  private final List<Variable> parameters = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private final StringBuilder body = new StringBuilder();
  private final String source;

  RandomMethod(String name, Random random) {
    this.random = random;
    parameter(random.nextInt(DIMENSIONS), random.nextInt(DIMENSIONS), false);
    for (int step = 3 + random.nextInt(9); step > 0; step--) {
      extend(random.nextInt(4) > 0 ? variables.get(variables.size() - 1) : any());
    }
    Variable last = variables.get(variables.size() - 1);
    String first =
        switch (random.nextInt(6)) {
          case 0 -> last.name + ".times(" + shaped(last.columns, last.rows) + ").trace()";
          case 1 -> last.name + ".get(i, 0)";
          default -> last.name;
        };
    String results = first + (random.nextBoolean() ? "" : ", " + any().name);
    String list = String.join("", parameters.stream().map(p -> "M " + p.name + ", ").toList());
    source =
        "@Optimize static Object[] %s(%sdouble s, int i) {\n%sreturn new Object[] {%s};\n}\n"
            .formatted(name, list, body, results);
  }

  String source() {
    return source;
  }

  /** The matrices. They are followed by a scalar of magnitude at most 1, and a row's index. */
  List<Variable> parameters() {
    return parameters;
  }

  private void extend(Variable a) {
    int other = random.nextInt(DIMENSIONS);
    switch (random.nextInt(12)) {
      case 0, 1, 2 -> product(a, pick(a.columns, other));
      case 3 -> product(pick(other, a.rows), a);
      case 4 -> product(a, transpose(random.nextBoolean() ? a : pick(other, a.columns)));
      case 5, 6 -> {
        Variable b = pick(a.rows, a.columns);
        String method = random.nextBoolean() ? ".plus(" : ".minus(";
        define(a.name + method + b.name + ")", a.rows, a.columns, a.norm + b.norm);
      }
      case 7 ->
          define(a.name + (other == 0 ? ".negate()" : ".scale(s)"), a.rows, a.columns, a.norm);
      case 8 -> transpose(a);
      case 9 -> product(a, inverse(parameter(a.columns, a.columns, true)));
      case 10 -> product(inverse(nearIdentity(product(a, pick(a.columns, a.rows)))), a);
      default -> {
        Variable square = nearIdentity(pick(a.rows, a.rows));
        define(square.name + ".solve(" + a.name + ")", a.rows, a.columns, 2 * a.norm);
      }
    }
  }

  private Variable nearIdentity(Variable a) {
    String text =
        "M.identity(%s.rows()).minus(%s.scale(%s))".formatted(a.name, a.name, 0.5 / a.norm);
    return define(text, a.rows, a.rows, 1.5);
  }

  private Variable inverse(Variable a) {
    return define(a.name + ".inverse()", a.rows, a.rows, 2);
  }

  private Variable product(Variable a, Variable b) {
    return define(a.name + ".times(" + b.name + ")", a.rows, b.columns, a.norm * b.norm);
  }

  private Variable transpose(Variable a) {
    return define(a.name + ".transpose()", a.columns, a.rows, a.norm);
  }

  private String shaped(int rows, int columns) {
    return pick(rows, columns).name;
  }

  private Variable any() {
    return variables.get(random.nextInt(variables.size()));
  }

  private Variable pick(int rows, int columns) {
    List<Variable> fitting =
        variables.stream().filter(v -> v.rows == rows && v.columns == columns).toList();
    return fitting.isEmpty() || random.nextInt(3) == 0
        ? parameter(rows, columns, false)
        : fitting.get(random.nextInt(fitting.size()));
  }

  private Variable parameter(int rows, int columns, boolean regular) {
    Variable parameter =
        new Variable("p" + parameters.size(), rows, columns, regular ? 3 : 1, regular);
    parameters.add(parameter);
    variables.add(0, parameter);
    return parameter;
  }

  private Variable define(String text, int rows, int columns, double norm) {
    Variable variable = new Variable("v" + variables.size(), rows, columns, norm, false);
    body.append("M ").append(variable.name).append(" = ").append(text).append(";\n");
    variables.add(variable);
    return variable;
  }
}

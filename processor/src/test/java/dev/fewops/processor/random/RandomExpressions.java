package dev.fewops.processor.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Writes random expressions over the members of the subject class. They repeat earlier ones and
 * have common factors, so that there is something to gain and something to get wrong.
 */
final class RandomExpressions {
  /** Some text that has a type, and that may or may not be assigned or captured. */
  record Operand(String type, String text, boolean assignable, boolean capturable) {}

  private final Random random;
  private final boolean floating;
  private final List<Operand> scope = new ArrayList<>();
  private boolean inLambda;

  RandomExpressions(Random random, boolean floating) {
    this.random = random;
    this.floating = floating;
    for (String name :
        List.of(
            "int i", "int j", "long l", "double d", "float f", "boolean z", "byte b", "char c")) {
      declare(name.split(" ", -1)[0], name.split(" ", -1)[1]);
    }
    for (String place :
        List.of(
            "fi",
            "this.fi",
            "o.fi",
            "next.fi",
            "si",
            "vi",
            "a[0]",
            "a[1]",
            "a2[1]",
            "fa[1]",
            "a[fi & 3]")) {
      scope.add(new Operand("int", place, true, true));
    }
    for (String place : List.of("fd", "o.fd", "u[0]", "v[0]", "v[3]", "u[si & 3]")) {
      scope.add(new Operand("double", place, true, true));
    }
    scope.add(new Operand("long", "o.fl", true, true));
    scope.add(new Operand("short", "fs", true, true));
    for (String value : List.of("ki", "K", "boxed", "a2.length", "fi()", "o.fi()")) {
      scope.add(new Operand("int", value, false, true));
    }
    declare("BigInteger", "g");
    declare("BigInteger", "h");
    scope.add(new Operand("BigDecimal", "e", false, true));
    scope.add(new Operand("BigDecimal", "e2", false, true));
  }

  void declare(String type, String name) {
    scope.add(new Operand(type, name, true, false));
  }

  void offer(String type, String text) {
    scope.add(new Operand(type, text, false, false));
  }

  /** Writes something after which the variables that it declared are gone. */
  String scoped(Supplier<String> writer) {
    int size = scope.size();
    String text = writer.get();
    scope.subList(size, scope.size()).clear();
    return text;
  }

  String lambda(String parameter) {
    inLambda = true;
    String text =
        scoped(
            () -> {
              scope.add(new Operand("int", parameter, false, true));
              return parameter + " -> " + of("int", 3);
            });
    inLambda = false;
    return text;
  }

  String primitiveType() {
    return floating
        ? pick("int", "int", "long", "double", "double", "float")
        : pick("int", "int", "long");
  }

  Operand target() {
    List<Operand> targets =
        usable().stream().filter(o -> o.assignable && !o.type.startsWith("B")).toList();
    return targets.get(recent(targets.size()));
  }

  /** An expression that can be assigned to a variable of the type. */
  String of(String type, int depth) {
    if (depth <= 0 || random.nextInt(6) == 0) {
      return leaf(type);
    }
    String text =
        switch (type) {
          case "boolean" -> condition(depth - 1);
          case "BigInteger", "BigDecimal" -> big(type, depth - 1);
          case "byte", "short", "char" ->
              "((" + type + ") +" + of(primitiveType(), depth - 1) + ")";
          default -> "(" + number(type, depth - 1) + ")";
        };
    if (text.length() < 60) {
      scope.add(new Operand(type, text, false, false));
    }
    return text;
  }

  private String number(String type, int depth) {
    boolean whole = type.equals("int") || type.equals("long");
    String x = of(type, depth);
    return switch (random.nextInt(16)) {
      case 0, 1, 2 ->
          x + " * " + of(type, depth - 1) + pick(" + ", " - ") + of(type, depth - 1) + " * " + x;
      case 3 -> x + pick(" / ", " % ") + of(type, depth);
      case 4 ->
          whole
              ? x + pick(" & ", " | ", " ^ ", " << ", " >> ", " >>> ") + of("int", depth)
              : "-" + x;
      case 5 ->
          "("
              + type
              + ") "
              + of(random.nextInt(3) == 0 ? pick("byte", "char") : primitiveType(), depth);
      case 6 -> of("boolean", depth) + " ? " + x + " : " + of(type, depth);
      case 7 -> x + " + " + of("int", depth);
      case 8 -> "(" + type + ") (" + update(depth) + ")";
      case 9 -> call(type, x, depth);
      case 10 -> whole ? pick("~", "-") + x : x + " / " + pick("2", "3", "0.5f");
      default -> x + pick(" + ", " - ", " * ") + of(type, depth);
    };
  }

  private String call(String type, String x, int depth) {
    if (type.equals("double")) {
      return pick("Math.sin(", "Math.exp(", "Math.sqrt(", "Math.abs(", "StrictMath.log(") + x + ")";
    } else if (!type.equals("int")) {
      return pick("Math.min(", "Math.max(") + x + ", " + of(type, depth) + ")";
    }
    return switch (random.nextInt(8)) {
      case 0 -> pick("poke(", "o.poke(") + x + ")";
      case 1 -> "log(" + x + ")";
      case 2 -> "two(" + pick("boxed", x) + ", " + of("long", depth) + ")";
      case 3 -> pick("mix(", "o.mix(") + x + pick(", a)", ", fa)");
      case 4 -> "ratio(" + pick("a, ", "a2, ") + x + ")";
      case 5 -> pick("vouched(", "o.vouched(") + x + ")";
      case 6 -> pick("Math.floorMod(", "Math.addExact(") + x + ", " + leaf("int") + ")";
      default -> "square(" + x + ")";
    };
  }

  /** An assignment or an increment of a number. */
  String update(int depth) {
    Operand target = target();
    while (target.type.equals("boolean")) {
      target = target();
    }
    return switch (random.nextInt(6)) {
      case 0 -> target.text + pick("++", "--");
      case 1 -> pick("++", "--") + target.text;
      case 2, 3 -> target.text + " = " + of(target.type, depth);
      default -> target.text + pick(" += ", " -= ", " *= ", " /= ") + of(primitiveType(), depth);
    };
  }

  private String condition(int depth) {
    String type = primitiveType();
    return switch (random.nextInt(7)) {
      case 0, 1 ->
          "("
              + of("boolean", depth)
              + pick(" && ", " || ", " & ", " ^ ")
              + of("boolean", depth)
              + ")";
      case 2 -> "!" + of("boolean", depth);
      case 3 -> pick("(o != null)", "(o == this)", "(a == a2)", "(boxed == null)");
      default ->
          "("
              + of(type, depth)
              + pick(" < ", " <= ", " > ", " == ", " != ")
              + of(type, depth)
              + ")";
    };
  }

  private String big(String type, int depth) {
    String x = of(type, depth);
    return switch (random.nextInt(8)) {
      case 0, 1 ->
          x
              + ".multiply("
              + leaf(type)
              + ")"
              + pick(".add(", ".subtract(")
              + leaf(type)
              + ".multiply("
              + x
              + "))";
      case 2 -> x + pick(".negate()", ".pow(2)", ".abs()");
      case 3 -> type + ".valueOf(" + of("int", depth) + ").add(" + x + ")";
      case 4 -> x + ".remainder(" + leaf(type) + ")";
      default -> x + pick(".add(", ".subtract(", ".multiply(") + of(type, depth) + ")";
    };
  }

  private String leaf(String type) {
    List<Operand> operands =
        usable().stream().filter(operand -> operand.type.equals(type)).toList();
    if (!operands.isEmpty() && random.nextInt(6) > 0) {
      return operands.get(recent(operands.size())).text;
    }
    return switch (type) {
      case "int" -> pick("0", "1", "2", "3", "(-1)", "0x7fffffff", "'a'");
      case "long" -> pick("0L", "1L", "5L", "(1L << 40)", "Long.MIN_VALUE");
      case "double" -> pick("0.0", "1.0", "2.0", "0.1", "(-0.0)", "Math.PI");
      case "float" -> pick("1f", "0.3f", "(-2f)");
      case "boolean" -> pick("true", "false");
      case "BigInteger", "BigDecimal" -> type + pick(".ZERO", ".ONE", ".TEN", ".valueOf(3)");
      default -> "((" + type + ") 3)";
    };
  }

  private List<Operand> usable() {
    return scope.stream()
        .filter(
            o ->
                (o.capturable || !inLambda)
                    && (floating || !List.of("double", "float").contains(o.type)))
        .toList();
  }

  private int recent(int size) {
    return random.nextBoolean()
        ? random.nextInt(size)
        : size - 1 - random.nextInt(Math.min(size, 4));
  }

  String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}

package dev.fewops.processor.random;

import java.util.Random;

/** Writes a random method body that compiles and ends. */
final class RandomBodies {
  static final String PARAMETERS =
      "(int i, int j, long l, double d, float f, boolean z, byte b, char c, int[] a, int[] a2,"
          + " double[] u, double[] v, T o, Integer boxed, BigInteger g, BigInteger h, BigDecimal e,"
          + " BigDecimal e2)";

  private final Random random;
  private final RandomExpressions expressions;
  private int names;

  private RandomBodies(long seed, boolean floating) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    expressions = new RandomExpressions(random, floating);
  }

  /** A body that returns a {@code long}, with floating point in it only if that is asked for. */
  static String of(long seed, boolean floating) {
    RandomBodies bodies = new RandomBodies(seed, floating);
    return "{\n" + bodies.statements(2, null) + "return " + bodies.value("long") + ";\n}\n";
  }

  private String statements(int depth, String loop) {
    StringBuilder text = new StringBuilder();
    for (int n = 1 + random.nextInt(2 + depth); n > 0; n--) {
      text.append(depth > 0 && random.nextInt(5) < 2 ? compound(depth - 1, loop) : simple(loop))
          .append('\n');
    }
    return text.toString();
  }

  private String block(int depth, String loop) {
    return "{\n" + expressions.scoped(() -> statements(depth, loop)) + "}";
  }

  private String simple(String loop) {
    String name = "x" + names++;
    return switch (random.nextInt(16)) {
      case 0, 1, 2 ->
          declaration(random.nextInt(5) == 0 ? "boolean" : expressions.primitiveType(), name);
      case 3 -> "log(" + value(expressions.primitiveType()) + ");";
      case 4 -> "log(" + value(expressions.pick("BigInteger", "BigDecimal")) + ");";
      case 5 -> expressions.pick("g", "h") + " = " + value("BigInteger") + ".mod(M);";
      case 6 -> "if (" + value("boolean") + ") " + jump(loop);
      case 7 -> array(name);
      case 8 ->
          "IntUnaryOperator "
              + name
              + " = "
              + expressions.lambda(name + "p")
              + "; log("
              + name
              + ".applyAsInt("
              + value("int")
              + "));";
      case 9 ->
          expressions.pick(
              "fa = a;", "next = o;", "fa = a2;", "log(\"\" + this + " + value("int") + ");");
      default -> expressions.update(3) + ";";
    };
  }

  private String declaration(String type, String name) {
    String text = type + " " + name + " = " + value(type) + ";";
    expressions.declare(type, name);
    return text;
  }

  private String array(String name) {
    String text =
        "int[] "
            + name
            + " = {"
            + value("int")
            + ", 1};"
            + expressions.pick("", "", " fa = " + name + ";", " log(ratio(" + name + ", 2));");
    expressions.declare("int", name + "[0]");
    expressions.declare("int", name + "[1]");
    return text;
  }

  private String jump(String loop) {
    if (loop != null && random.nextInt(4) > 0) {
      return expressions.pick(
          "break;", "continue;", "break " + loop + ";", "continue " + loop + ";");
    }
    return random.nextInt(4) == 0
        ? "throw new IllegalStateException();"
        : "return " + value("long") + ";";
  }

  private String compound(int depth, String loop) {
    String name = "n" + names++;
    String outer = loop != null ? loop : name;
    return switch (random.nextInt(12)) {
      case 0, 1 -> "if (" + value("boolean") + ") " + block(depth, loop);
      case 2, 3 -> branchesWithCommonWork(depth, loop);
      case 4, 5 -> expressions.scoped(() -> counted(name, depth, outer));
      case 6 ->
          "int "
              + name
              + " = 0; "
              + name
              + ": while ("
              + name
              + " * 2 < 5 && "
              + value("boolean")
              + ") { "
              + name
              + "++; "
              + expressions.scoped(() -> statements(depth, outer))
              + "}";
      case 7 ->
          "int "
              + name
              + " = 0; "
              + name
              + ": do "
              + block(depth, outer)
              + " while (++"
              + name
              + " < 2);";
      case 8 ->
          "switch ("
              + value("int")
              + " & 3) { case 0: "
              + block(depth, loop)
              + " case 1: "
              + block(depth, loop)
              + " break; default: "
              + expressions.update(2)
              + "; }";
      case 9 ->
          "log(switch ("
              + value("int")
              + " & 1) { case 0 -> "
              + value("long")
              + "; default -> { "
              + expressions.update(2)
              + "; yield "
              + value("long")
              + "; } });";
      case 10 -> "synchronized (a) " + block(depth, loop);
      default ->
          "try "
              + block(depth, loop)
              + " catch ("
              + expressions.pick("ArithmeticException", "RuntimeException")
              + " "
              + name
              + ") "
              + block(0, loop)
              + (random.nextBoolean() ? "" : " finally " + block(0, loop));
    };
  }

  private String branchesWithCommonWork(int depth, String loop) {
    String test = value("boolean");
    String type = expressions.primitiveType();
    String common = expressions.scoped(() -> value(type));
    String first = "{ log(" + common + " + " + value(type) + "); " + block(depth, loop) + " }";
    return "if ("
        + test
        + ") "
        + first
        + expressions.pick(" else ", " ")
        + "{ log("
        + common
        + "); }";
  }

  private String counted(String name, int depth, String outer) {
    String header =
        random.nextInt(3) == 0
            ? "for (int " + name + " : " + expressions.pick("a", "fa") + ") "
            : "for (int "
                + name
                + " = 0; "
                + name
                + " < ("
                + expressions.pick("j", "ki", "3")
                + " & 3); "
                + name
                + "++) ";
    expressions.offer("int", name);
    expressions.declare("int", "a[" + name + " & 3]");
    return name + ": " + header + block(depth, outer);
  }

  private String value(String type) {
    return expressions.of(type, 3);
  }
}

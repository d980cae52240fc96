package dev.fewops.processor.graph;

import static dev.fewops.processor.graph.Law.BOOLEAN_ALGEBRA;
import static dev.fewops.processor.graph.Law.CANCELS;
import static dev.fewops.processor.graph.Law.DIVISION_DISTRIBUTES;
import static dev.fewops.processor.graph.Law.HAS_CONSTANTS;
import static dev.fewops.processor.graph.Law.PRODUCTS_COMMUTE;
import static dev.fewops.processor.graph.Law.REGROUPS;
import static dev.fewops.processor.graph.Law.SUMS_COMMUTE;

import java.util.Map;
import java.util.Set;

/**
 * The built-in domains. Scalar costs are rounded from the benchmarks' {@code OperationBenchmark}.
 * That of a big number's power is for a square.
 */
public final class Domains {
  private static final Set<Law> WORD_LAWS =
      Set.of(SUMS_COMMUTE, PRODUCTS_COMMUTE, REGROUPS, CANCELS, HAS_CONSTANTS, BOOLEAN_ALGEBRA);
  private static final Set<Law> FLOATING_LAWS =
      Set.of(SUMS_COMMUTE, PRODUCTS_COMMUTE, REGROUPS, HAS_CONSTANTS, DIVISION_DISTRIBUTES);
  private static final Map<Op, Double> WORD_COSTS = Map.of(Op.NEG, 0.5, Op.DIV, 10.0, Op.REM, 10.0);
  private static final Map<Op, Double> FLOATING_COSTS =
      Map.of(Op.NEG, 0.5, Op.DIV, 8.0, Op.REM, 30.0, Op.POW, 75.0);

  public static final Domain BOOLEAN =
      new Domain("boolean", Carrier.BOOLEAN, Set.of(BOOLEAN_ALGEBRA), Map.of());

  // Java computes with none of these three: they only begin and end conversions.
  public static final Domain BYTE = new Domain("byte", Carrier.INT8, Set.of(), Map.of());
  public static final Domain SHORT = new Domain("short", Carrier.INT16, Set.of(), Map.of());
  public static final Domain CHAR = new Domain("char", Carrier.UINT16, Set.of(), Map.of());

  public static final Domain INT = new Domain("int", Carrier.INT32, WORD_LAWS, WORD_COSTS);
  public static final Domain LONG = new Domain("long", Carrier.INT64, WORD_LAWS, WORD_COSTS);
  public static final Domain FLOAT =
      new Domain("float", Carrier.FLOAT32, FLOATING_LAWS, FLOATING_COSTS);
  public static final Domain DOUBLE =
      new Domain("double", Carrier.FLOAT64, FLOATING_LAWS, FLOATING_COSTS);

  public static final Domain BIG_INTEGER =
      new Domain(
          "java.math.BigInteger",
          Carrier.INTEGER,
          Set.of(SUMS_COMMUTE, PRODUCTS_COMMUTE, REGROUPS, CANCELS, HAS_CONSTANTS),
          Map.of(
              Op.ADD, 150.0, Op.SUB, 150.0, Op.NEG, 35.0, Op.MUL, 260.0, Op.POW, 460.0, Op.DIV,
              2000.0, Op.REM, 2000.0));

  public static final Domain BIG_DECIMAL =
      new Domain(
          "java.math.BigDecimal",
          Carrier.DECIMAL,
          Set.of(SUMS_COMMUTE, PRODUCTS_COMMUTE, REGROUPS, HAS_CONSTANTS),
          Map.of(Op.ADD, 45.0, Op.SUB, 45.0, Op.NEG, 30.0, Op.MUL, 40.0, Op.POW, 170.0));

  /** Costs are those of square matrices of moderate size. */
  public static final Domain MATRIX =
      new Domain(
          "dev.fewops.matrix.Matrix",
          Carrier.MATRIX,
          Set.of(SUMS_COMMUTE, REGROUPS),
          Map.of(
              Op.ADD,
              1e3,
              Op.SUB,
              1e3,
              Op.NEG,
              1e3,
              Op.SCALE,
              1e3,
              Op.TRANSPOSE,
              1e3,
              Op.IDENTITY,
              1e3,
              Op.MUL,
              3e4,
              Op.SOLVE,
              5e4,
              Op.INVERSE,
              6e4));

  private Domains() {}
}

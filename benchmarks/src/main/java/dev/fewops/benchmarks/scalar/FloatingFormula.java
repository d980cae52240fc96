package dev.fewops.benchmarks.scalar;

import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The suite's floating-point formulas, each with the ranges of its arguments in real use. */
@SuppressWarnings(
    "ImmutableEnumChecker") // The lists cannot be changed, and the lambdas have no state.
public enum FloatingFormula {
  DETERMINANT(
      "Graphics.determinant",
      Collections.nCopies(16, new Range(-10, 10)),
      (x, out) -> out[0] = Graphics.determinant(x),
      (x, out) -> out[0] = GraphicsOptimized.determinant(x)),
  INVERSE(
      "Graphics.inverse",
      Collections.nCopies(16, new Range(-10, 10)),
      (x, out) -> Graphics.inverse(x, out),
      (x, out) -> GraphicsOptimized.inverse(x, out)),
  BEZIER(
      "Graphics.bezier",
      List.of(
          new Range(0, 1920),
          new Range(0, 1920),
          new Range(0, 1920),
          new Range(0, 1920),
          new Range(0, 1)),
      (x, out) -> out[0] = Graphics.bezier(x[0], x[1], x[2], x[3], x[4]),
      (x, out) -> out[0] = GraphicsOptimized.bezier(x[0], x[1], x[2], x[3], x[4])),
  CATMULL_ROM(
      "Graphics.catmullRom",
      List.of(
          new Range(0, 1920),
          new Range(0, 1920),
          new Range(0, 1920),
          new Range(0, 1920),
          new Range(0, 1)),
      (x, out) -> out[0] = Graphics.catmullRom(x[0], x[1], x[2], x[3], x[4]),
      (x, out) -> out[0] = GraphicsOptimized.catmullRom(x[0], x[1], x[2], x[3], x[4])),
  MERIDIAN_ARC(
      "Geodesy.meridianArc",
      List.of(new Range(6377000, 6379000), new Range(0.081, 0.083), new Range(-1.4, 1.4)),
      (x, out) -> out[0] = Geodesy.meridianArc(x[0], x[1], x[2]),
      (x, out) -> out[0] = GeodesyOptimized.meridianArc(x[0], x[1], x[2])),
  TRANSVERSE_MERCATOR(
      "Geodesy.transverseMercator",
      List.of(
          new Range(6377000, 6379000),
          new Range(0.081, 0.083),
          new Range(0, 1.4),
          new Range(-0.05, 0.05),
          new Range(0, 9000000)),
      (x, out) -> Geodesy.transverseMercator(x[0], x[1], x[2], x[3], x[4], out),
      (x, out) -> GeodesyOptimized.transverseMercator(x[0], x[1], x[2], x[3], x[4], out)),
  HEAT_INDEX(
      "Physics.heatIndex",
      List.of(new Range(80, 110), new Range(40, 100)),
      (x, out) -> out[0] = Physics.heatIndex(x[0], x[1]),
      (x, out) -> out[0] = PhysicsOptimized.heatIndex(x[0], x[1])),
  SEAWATER_DENSITY(
      "Physics.seawaterDensity",
      List.of(new Range(0, 40), new Range(0.5, 43)),
      (x, out) -> out[0] = Physics.seawaterDensity(x[0], x[1]),
      (x, out) -> out[0] = PhysicsOptimized.seawaterDensity(x[0], x[1])),
  LENNARD_JONES(
      "Physics.lennardJones",
      List.of(new Range(0.1, 1), new Range(2.5, 4), new Range(3, 10)),
      (x, out) -> Physics.lennardJones(x[0], x[1], x[2], out),
      (x, out) -> PhysicsOptimized.lennardJones(x[0], x[1], x[2], out)),
  GREEKS(
      "Options.greeks",
      List.of(
          new Range(80, 120),
          new Range(80, 120),
          new Range(0.01, 0.06),
          new Range(0, 0.03),
          new Range(0.1, 0.5),
          new Range(0.1, 2)),
      (x, out) -> Options.greeks(x[0], x[1], x[2], x[3], x[4], x[5], out),
      (x, out) -> OptionsOptimized.greeks(x[0], x[1], x[2], x[3], x[4], x[5], out)),
  PLANAR_JACOBIAN(
      "Robots.planarJacobian",
      List.of(
          new Range(0.2, 1),
          new Range(0.2, 1),
          new Range(0.2, 1),
          new Range(-3, 3),
          new Range(-3, 3),
          new Range(-3, 3)),
      (x, out) -> Robots.planarJacobian(x[0], x[1], x[2], x[3], x[4], x[5], out),
      (x, out) -> RobotsOptimized.planarJacobian(x[0], x[1], x[2], x[3], x[4], x[5], out)),
  TOOL_POSITION(
      "Robots.toolPosition",
      List.of(
          new Range(-3, 3), new Range(-3, 3), new Range(-3, 3), new Range(-3, 3), new Range(-3, 3)),
      (x, out) -> Robots.toolPosition(x[0], x[1], x[2], x[3], x[4], out),
      (x, out) -> RobotsOptimized.toolPosition(x[0], x[1], x[2], x[3], x[4], out));

  /** The most results that a formula has. */
  static final int RESULTS = 16;

  final String method;
  final Version written;
  final Version optimized;
  private final List<Range> ranges;

  FloatingFormula(String method, List<Range> ranges, Version written, Version optimized) {
    this.method = method;
    this.ranges = ranges;
    this.written = written;
    this.optimized = optimized;
  }

  double[] arguments(Random random) {
    return ranges.stream().mapToDouble(range -> random.nextDouble(range.from, range.to)).toArray();
  }

  /** Calls a formula. */
  interface Version {
    void run(double[] arguments, double[] out);
  }

  private record Range(double from, double to) {}
}

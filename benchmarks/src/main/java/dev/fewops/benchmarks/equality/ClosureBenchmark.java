package dev.fewops.benchmarks.equality;

import static dev.fewops.processor.equality.EGraph.NONE;

import dev.fewops.processor.equality.EGraph;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The experiment of Le Charlier and Atindehou, section 5: a random boolean formula over 20
 * variables, and as many random equations between its sub-terms as it has structures. The paper
 * times only the equations; this also times making the structures.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@State(Scope.Benchmark)
public class ClosureBenchmark {
  private static final int VARIABLES = 20;
  private static final int NOT = VARIABLES;

  @Param({"36901", "369010"})
  public int structures;

  private int[] keys = {};
  private int[] equations = {};

  /** Draws the formula and the equations. */
  @Setup
  public void draw() {
    Random random = new Random(1);
    EGraph graph = new EGraph(symbol -> symbol > NOT);
    int formula = subterm(graph, random, structures);
    while (graph.size() < structures) {
      int rest = subterm(graph, random, structures - graph.size() - 1);
      formula = graph.toSet(NOT + 1, formula, rest);
    }
    keys = new int[3 * graph.size()];
    for (int i = 0; i < graph.size(); i++) {
      keys[3 * i] = graph.symbol(i);
      keys[3 * i + 1] = graph.left(i);
      keys[3 * i + 2] = graph.right(i);
    }
    equations = random.ints(2L * graph.size(), 0, graph.size()).toArray();
  }

  /** Makes the structures and solves the equations one by one. */
  @Benchmark
  public int solve() {
    EGraph graph = new EGraph(symbol -> symbol > NOT, keys.length / 3);
    for (int i = 0; i < keys.length; i += 3) {
      graph.toSet(keys[i], keys[i + 1], keys[i + 2]);
    }
    for (int i = 0; i < equations.length; i += 2) {
      graph.unify(equations[i], equations[i + 1]);
    }
    return graph.sets();
  }

  private static int subterm(EGraph graph, Random random, int operators) {
    if (operators == 0) {
      return graph.toSet(random.nextInt(VARIABLES), NONE, NONE);
    }
    int symbol = NOT + random.nextInt(3);
    if (symbol == NOT) {
      return graph.toSet(NOT, subterm(graph, random, operators - 1), NONE);
    }
    int share = random.nextInt(operators);
    int left = subterm(graph, random, share);
    return graph.toSet(symbol, left, subterm(graph, random, operators - 1 - share));
  }
}

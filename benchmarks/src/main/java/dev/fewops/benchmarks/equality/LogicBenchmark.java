package dev.fewops.benchmarks.equality;

import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.optimize.Optimizer;
import dev.fewops.processor.optimize.Problem;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Solves 40 random formulas of 200 operators over 20 variables, one in each iteration, and prints
 * how far they shrink. There is no warm-up, as there is none in a compiler.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 40)
@State(Scope.Benchmark)
public class LogicBenchmark {
  @Param({"AND OR XOR NOT", "AND OR NOT"})
  public String operators = "";

  private final Random random = new Random(1);
  private final IntSummaryStatistics sizes = new IntSummaryStatistics();

  /** Draws the next formula and solves it. */
  @Benchmark
  public void simplify() {
    Graph graph = new Graph();
    List<Term> variables =
        IntStream.range(0, 20).mapToObj(i -> graph.input(Domains.INT, "v" + i)).toList();
    Formula formula = new Formula(graph, List.of(draw(graph, variables, 200)));
    Problem problem = Problem.of(formula, List.of(), Effort.NORMAL);
    List<Term> terms = Optimizer.solve(problem).formula().terms();
    sizes.accept((int) terms.stream().filter(term -> !term.isLeaf()).count());
  }

  /** Prints the sizes. */
  @TearDown
  public void report() {
    System.out.println("operators left: " + sizes);
  }

  private Term draw(Graph graph, List<Term> variables, int size) {
    if (size == 0) {
      return variables.get(random.nextInt(variables.size()));
    }
    String[] names = operators.split(" ", -1);
    Op op = Op.valueOf(names[random.nextInt(names.length)]);
    int share = op == Op.NOT ? size - 1 : random.nextInt(size);
    List<Term> operands = new ArrayList<>(List.of(draw(graph, variables, share)));
    if (op != Op.NOT) {
      operands.add(draw(graph, variables, size - 1 - share));
    }
    return graph.apply(op, Domains.INT, null, operands);
  }
}

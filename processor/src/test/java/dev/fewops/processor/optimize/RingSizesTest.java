package dev.fewops.processor.optimize;

import static com.google.common.truth.Truth.assertThat;

import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Notation;
import dev.fewops.processor.graph.Strategy;
import dev.fewops.processor.polynomial.PolynomialSearch;
import dev.fewops.processor.simplify.Simplifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RingSizesTest {
  private record Idle(String name, List<String> calls) implements Strategy {
    @Override
    public List<Formula> candidates(Formula formula, Effort effort) {
      calls.add(name);
      return List.of();
    }
  }

  private final List<String> calls = new ArrayList<>();

  @Test
  void allRivalsGetAMiddlingRing() {
    solve(20, new PolynomialSearch());
    assertThat(calls).containsExactly("weak");
  }

  @Test
  void theStrongestHasASmallOrALargeRingToItself() {
    solve(2, new PolynomialSearch());
    solve(500, new PolynomialSearch());
    assertThat(calls).isEmpty();
  }

  @Test
  void theNextGetsALargeRingThatTheStrongestLeaves() {
    solve(500, new Idle("strong", calls));
    assertThat(calls).containsExactly("strong", "weak").inOrder();
  }

  private void solve(int results, Strategy strongest) {
    Formula formula =
        new Notation(Domains.LONG)
            .formula(
                IntStream.range(0, results)
                    .mapToObj(i -> "a*x" + i + " + a*y" + i)
                    .toArray(String[]::new));
    List<Strategy> rings = List.of(new Idle("weak", calls), strongest);
    Optimizer.solve(
        Problem.of(formula, List.of(), Effort.NORMAL),
        new Strategies(new Simplifier(), List.of(), rings, List.of()));
  }
}

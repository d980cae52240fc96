package dev.fewops.processor.optimize;

import static com.google.common.truth.Truth.assertThat;

import dev.fewops.processor.check.Equivalence;
import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class ContestTest {
  private final List<Finding> findings = new ArrayList<>();
  private Notation notation = new Notation(Domains.DOUBLE);

  @Test
  void theCheapestWins() {
    Proposal winner =
        winner(
            notation.formula("a*b + a*c + a*d"),
            propose("good", "a*(b + c) + a*d"),
            propose("best", "a*(b + c + d)"));
    assertThat(winner.formula()).isEqualTo(notation.formula("a*(b + c + d)"));
    assertThat(winner.strategies()).containsExactly("best");
  }

  @Test
  void theOriginalWinsTiesAndLosersAreNotChecked() {
    Formula original = notation.formula("a + b + c");
    assertThat(
            winner(original, propose("tie", "a + (b + c)"), propose("dear", "a*b*c*c")).formula())
        .isEqualTo(original);
    assertThat(findings).isEmpty();
  }

  @Test
  void aWrongCandidateIsReportedAndTheNextIsTried() {
    Proposal winner =
        winner(
            notation.formula("a*b + a*c + a*d"),
            propose("wrong", "a*(b + c - d)"),
            propose("right", "a*(b + c) + a*d"));
    assertThat(winner.formula()).isEqualTo(notation.formula("a*(b + c) + a*d"));
    assertThat(findings).contains(new Finding.FailedCheck("wrong"));
  }

  @Test
  void oneBadResultDoesNotCostTheOthersTheirGain() {
    Proposal winner =
        winner(
            notation.formula("a*b + a*c + a*d", "(x - y)*x + (x - y)*y + 0.5*(x - y)*z*2"),
            propose("careless", "a*(b + c + d)", "x*(x + z) - y*(y + z)"),
            propose("careful", "a*(b + c) + a*d", "(x - y)*x + (x - y)*y + (x - y)*z"));
    assertThat(winner.formula())
        .isEqualTo(notation.formula("a*(b + c + d)", "(x - y)*x + (x - y)*y + (x - y)*z"));
    assertThat(findings.stream().filter(f -> f instanceof Finding.Compared a && !a.accepted()))
        .hasSize(1);
  }

  @Test
  void aResultThatGainsNothingStaysAsWritten() {
    Proposal winner =
        winner(
            notation.formula("a*b + a*c", "x + y + z"), propose("s", "a*(b + c)", "x + (y + z)"));
    assertThat(winner.formula()).isEqualTo(notation.formula("a*(b + c)", "x + y + z"));
  }

  @Test
  void aResultMayNotUseALaterInput() {
    notation = new Notation(Domains.LONG);
    Formula original = notation.formula("a*b*b + a*c*c", "late + a*(b*b + c*c)");
    Proposal winner =
        winner(original, propose("s", "late + a*(b*b + c*c) - late", "late + a*(b*b + c*c)"));
    assertThat(winner.formula()).isEqualTo(original);
  }

  private Proposal propose(String name, String... results) {
    return new Proposal(notation.formula(results), List.of(name), true);
  }

  private Proposal winner(Formula original, Proposal... proposals) {
    return new Contest(
            original, Horizons.of(original), Equivalence.LAWFUL, UnaryOperator.identity(), findings)
        .winner(List.of(proposals));
  }
}

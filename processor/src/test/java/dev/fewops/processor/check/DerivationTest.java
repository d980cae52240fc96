package dev.fewops.processor.check;

import static com.google.common.truth.Truth.assertThat;

import dev.fewops.processor.assumption.Equations;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Equation;
import dev.fewops.processor.graph.Lemma;
import dev.fewops.processor.graph.Notation;
import dev.fewops.processor.graph.Rational;
import java.util.List;
import org.junit.jupiter.api.Test;

class DerivationTest {
  private static final Rational MINUS_ONE = Rational.of(-1);

  private Notation notation;
  private Equation assumption;
  private Derivation derivation;

  private void assume(Domain domain, String text) {
    notation = new Notation(domain);
    assumption = Equations.of(notation, text).get(0);
    derivation = new Derivation(notation.graph(), List.of(assumption));
  }

  /** A lemma whose certificate is the coefficient, times x, times the assumption. */
  private Lemma lemma(String before, String after, Rational coefficient) {
    return new Lemma(
        notation.term(before),
        notation.term(after),
        List.of(
            new Lemma.Multiple(coefficient, List.of(notation.term("x")), assumption, List.of())));
  }

  private boolean shows(String before, String after) {
    return derivation.shows(notation.formula(before), notation.formula(after));
  }

  @Test
  void reliesOnlyOnProvedLemmas() {
    assume(Domains.DOUBLE, "c*c + s*s == 1");
    assertThat(derivation.admit(lemma("x*c*c - s*x*s", "x", MINUS_ONE))).isFalse();
    assertThat(derivation.admit(lemma("x*c*c + s*x*s", "x", Rational.ONE))).isFalse();
    assertThat(shows("f(x*c*c + s*x*s)", "f(x)")).isFalse();
    assertThat(derivation.admit(lemma("x*c*c + s*x*s", "x", MINUS_ONE))).isTrue();
    assertThat(shows("f(x*c*c + s*x*s)", "f(x)")).isTrue();
    assertThat(shows("f(x*c*c + s*x*s)", "g(x)")).isFalse();
  }

  @Test
  void refusesAnEquationThatWasNotAssumed() {
    assume(Domains.LONG, "a*b == p");
    assumption = Equations.of(notation, "a*b == q").get(0);
    assertThat(derivation.admit(lemma("x*a*b", "x*q", MINUS_ONE))).isFalse();
  }

  @Test
  void refusesToDivideIntegers() {
    Rational half = MINUS_ONE.dividedBy(Rational.of(2));
    assume(Domains.INT, "2*a == 2*b");
    assertThat(derivation.admit(lemma("x*a", "x*b", half))).isFalse();
    assume(Domains.DOUBLE, "2*a == 2*b");
    assertThat(derivation.admit(lemma("x*a", "x*b", half))).isTrue();
  }

  @Test
  void refusesToCommuteMatrices() {
    assume(Domains.MATRIX, "a*b == p");
    assertThat(derivation.admit(lemma("a*x*b", "x*p", MINUS_ONE))).isFalse();
    assertThat(derivation.admit(lemma("x*a*b", "x*p", MINUS_ONE))).isTrue();
  }

  @Test
  void refusesToHideNan() {
    assume(Domains.DOUBLE, "a*b == p");
    assertThat(derivation.admit(lemma("y + x*a*b - x*p", "y", MINUS_ONE))).isFalse();
    assertThat(derivation.admit(lemma("y + x*a*b - x*p", "y + 0*x", MINUS_ONE))).isTrue();
  }

  @Test
  void refusesEverythingInStrictFloatingPoint() {
    assume(Domains.DOUBLE.strict(), "a*b == p");
    assertThat(derivation.admit(lemma("x*a*b", "x*p", MINUS_ONE))).isFalse();
    assertThat(shows("a*b", "p")).isFalse();
  }

  @Test
  void measuresAccuracyWhereTheAssumptionsHold() {
    assume(Domains.DOUBLE, "c*c + s*s == 1");
    Accuracy better = derivation.accuracy(lemma("x - x*c*c", "x*s*s", Rational.ONE)).orElseThrow();
    Accuracy worse = derivation.accuracy(lemma("x*s*s", "x - x*c*c", MINUS_ONE)).orElseThrow();
    assertThat(better.after()).isLessThan(1.5);
    assertThat(better.rejected().isEmpty()).isTrue();
    assertThat(worse.rejected().isEmpty()).isFalse();
  }
}

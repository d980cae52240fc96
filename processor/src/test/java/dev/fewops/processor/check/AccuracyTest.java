package dev.fewops.processor.check;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Notation;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AccuracyTest {
  @Test
  void ordinaryFactoringIsAccepted() {
    expect(true, "a*b + a*c", "a*(b + c)");
    expect(true, "3 + 5*x + 7*x*x + 2*x*x*x", "3 + x*(5 + x*(7 + x*2))");
    expect(true, "x*x - y*y", "(x - y)*(x + y)");
    expect(true, "pow(x, 8)", "(x*x)*(x*x)*((x*x)*(x*x))");
    expect(true, "a/d + b/d", "(a + b)/d");
    expect(true, "sin(a*b + a*c)*x", "sin(a*(b + c))*x");
  }

  @Test
  void cancellationAfterRoundingIsRejected() {
    expect(false, "(x - y)*(x + y)", "x*x - y*y");
    expect(false, "(x - 1)*(x - 1)*(x - 1)", "((x - 3)*x + 3)*x - 1");
    expect(false, "(bx - ax)*(cy - ay)", "bx*cy - bx*ay - ax*cy + ax*ay");
  }

  @Test
  void anInterpolationMustStillReachItsEnd() {
    expect(false, "a*(1 - t) + b*t", "a + t*(b - a)");
    expect(false, "a - a*t + b*t", "a + t*(b - a)");
    expect(true, "a*(1 - t)*(1 - t) + b*t*(1 - t) + c*t", "(a*(1 - t) + b*t)*(1 - t) + c*t");
  }

  @Test
  void theOperandsOfCallsAndComparisonsAreJudgedToo() {
    expect(false, "gamma((x - y)*(x + y)) + 1e9", "gamma(x*x - y*y) + 1e9");
    expect(false, "(x - y)*(x + y) < z", "x*x - y*y < z");
  }

  @Test
  void aFoldedCoefficientMustFitItsType() {
    assertThat(foldingIsAccepted(Domains.DOUBLE, "1e100")).isTrue();
    assertThat(foldingIsAccepted(Domains.DOUBLE, "1e200")).isFalse();
    assertThat(foldingIsAccepted(Domains.DOUBLE, "1e-160")).isFalse();
    assertThat(foldingIsAccepted(Domains.FLOAT, "1e30")).isFalse();
    assertThat(foldingIsAccepted(Domains.FLOAT, "1e-20")).isFalse();
  }

  @Test
  void errorsAreReportedInBits() {
    Notation notation = new Notation(Domains.DOUBLE);
    Accuracy accuracy =
        Accuracy.compare(notation.formula("(x - y)*(x + y)"), notation.formula("x*x - y*y"))
            .orElseThrow();
    assertThat(accuracy.before()).isLessThan(0.6);
    assertThat(accuracy.after()).isGreaterThan(4);
  }

  @Test
  void exactTypesAreNotMeasured() {
    Notation notation = new Notation(Domains.LONG);
    assertThat(Accuracy.compare(notation.formula("a*b + a*c"), notation.formula("a*(b + c)")))
        .isEmpty();
  }

  @Test
  void theReferenceHasAboutAHundredBits() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      double a = random.nextGaussian();
      double b = random.nextGaussian();
      DoubleDouble value =
          DoubleDouble.of(a).power(5).dividedBy(DoubleDouble.of(b)).plus(DoubleDouble.of(a * b));
      BigDecimal exact =
          new BigDecimal(a).pow(5).add(new BigDecimal(a * b).multiply(new BigDecimal(b)));
      BigDecimal found =
          new BigDecimal(value.high()).add(new BigDecimal(value.low())).multiply(new BigDecimal(b));
      assertThat(Math.abs(found.subtract(exact).doubleValue() / exact.doubleValue()))
          .isLessThan(0x1p-100);
    }
  }

  private static boolean foldingIsAccepted(Domain domain, String constant) {
    Notation notation = new Notation(domain);
    Graph graph = notation.graph();
    Rational factor = notation.term(constant).number();
    Term folded =
        graph.apply(Op.MUL, notation.term("x"), graph.constant(domain, factor.times(factor)));
    Formula before = notation.formula(constant + "*x*" + constant);
    return Accuracy.compare(before, before.with(List.of(folded)))
        .orElseThrow()
        .rejected()
        .isEmpty();
  }

  private static void expect(boolean accepted, String before, String after) {
    for (Domain domain : List.of(Domains.FLOAT, Domains.DOUBLE)) {
      Notation notation = new Notation(domain);
      Accuracy accuracy =
          Accuracy.compare(notation.formula(before), notation.formula(after)).orElseThrow();
      assertWithMessage("%s to %s in %s: %s", before, after, domain, accuracy)
          .that(accuracy.rejected().isEmpty())
          .isEqualTo(accepted);
    }
  }
}

package dev.fewops.processor.check;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Notation;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeliberateRoundingTest {
  private final Notation notation = new Notation(Domains.DOUBLE);

  @Test
  void errorFreeTransformationsAreFound() {
    for (String text :
        List.of(
            "((s + (x - c)) - s) - (x - c)",
            "(a - ((a + b) - ((a + b) - a))) + (b - ((a + b) - a))",
            "134217729*a - (134217729*a - a)",
            "(a - ah)*(b - bh) - (((a*b - ah*bh) - (a - ah)*bh) - ah*(b - bh))",
            "a - a/b*b",
            "(x + 1e15) - 1e15",
            "(x + 1e15) + -1e15",
            "(x + 0.5) + 6755399441055744.0",
            "((x + h) - x)*a + ((x + h) - x)*b")) {
      Formula formula = notation.formula(text);
      assertWithMessage(text)
          .that(DeliberateRounding.in(formula))
          .containsAtLeastElementsIn(formula.results());
    }
  }

  @Test
  void ordinaryDifferencesAreNot() {
    for (String text :
        List.of(
            "a*e*i + b*f*g + c*d*h - c*e*g - b*d*i - a*f*h",
            "(bx - ax)*(cy - ay) - (by - ay)*(cx - ax)",
            "a*(1 - t) + b*t",
            "a + t*(b - a)",
            "(a + b)*(a - b)",
            "x + 273.15 - 32")) {
      assertWithMessage(text).that(DeliberateRounding.in(notation.formula(text))).isEmpty();
    }
  }

  @Test
  void whatIsSummedMayStillBeRewritten() {
    Formula kahan = notation.formula("(s + (a*b + a*c)*d) - s");
    assertThat(DeliberateRounding.in(kahan))
        .containsExactly(kahan.results().get(0), notation.term("s + (a*b + a*c)*d"));
  }

  @Test
  void exactArithmeticHasNone() {
    assertThat(DeliberateRounding.in(new Notation(Domains.LONG).formula("(x + y) - x"))).isEmpty();
  }
}

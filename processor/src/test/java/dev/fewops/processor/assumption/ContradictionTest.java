package dev.fewops.processor.assumption;

import static com.google.common.truth.Truth.assertThat;

import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Equation;
import dev.fewops.processor.graph.Notation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContradictionTest {
  private static boolean contradicts(Domain domain, String text) {
    Notation notation = new Notation(domain);
    return !Contradiction.among(Equations.of(notation, text), notation.graph()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      value = {
        "x == x + 1 : true : true",
        "a == 1; a == 2 : true : true",
        "a == b; f(a) == 1; f(b) == 0 : true : true",
        "c*c + s*s == 1; c == 1; s == 1 : true : true",
        "a*b == 1; a == 0 : true : true",
        "x*x + y*y == -1 : true : false",
        "2*x == 4*y + 1 : false : true",
        "3*x == 1 : false : false",
        "x == x + 65536*65536 : true : false",
        "c*c + s*s == 1; c == 0 : false : false",
        "x == x : false : false",
      })
  void decidesPlainCases(String text, boolean forDoubles, boolean forInts) {
    assertThat(contradicts(Domains.DOUBLE, text)).isEqualTo(forDoubles);
    assertThat(contradicts(Domains.DOUBLE.strict(), text)).isEqualTo(forDoubles);
    assertThat(contradicts(Domains.INT, text)).isEqualTo(forInts);
  }

  @Test
  void allowsForRoundedConstants() {
    assertThat(contradicts(Domains.DOUBLE, "x == 0.1; 10*x == 1")).isFalse();
    assertThat(contradicts(Domains.DOUBLE, "x == 0.3; x == 0.1 + 0.2")).isFalse();
    assertThat(contradicts(Domains.DOUBLE, "x == 0.1; x == 0.2")).isTrue();
  }

  @Test
  void knowsBooleans() {
    assertThat(contradicts(Domains.BOOLEAN, "a == b; b == !a")).isTrue();
    assertThat(contradicts(Domains.BOOLEAN, "a == true; a == false")).isTrue();
    assertThat(contradicts(Domains.BOOLEAN, "a == !b")).isFalse();
  }

  @Test
  void blamesOnlyThoseThatClash() {
    Notation notation = new Notation(Domains.LONG);
    List<Equation> all = Equations.of(notation, "a == 1; x*y == z; a + b == 5; b == 3; u == v");
    assertThat(Contradiction.among(all, notation.graph()))
        .containsExactly(all.get(0), all.get(2), all.get(3));
  }
}

package dev.fewops.processor.check;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Notation;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EquivalenceTest {
  private Equivalence sense = Equivalence.LAWFUL;
  private Domain domain = Domains.DOUBLE;

  @Test
  void ringLawsHoldAndMistakesDoNot() {
    for (Domain each :
        List.of(
            Domains.INT,
            Domains.LONG,
            Domains.FLOAT,
            Domains.DOUBLE,
            Domains.BIG_INTEGER,
            Domains.BIG_DECIMAL)) {
      domain = each;
      same("a*b + c*a", "a*(b + c)");
      same("2*x*3 + x", "7*x");
      same("sin(a*b + a*c)", "sin(a*(b + c))");
      different("a*b - a*c", "a*(c - b)");
      different("2*x*3 + x", "6*x");
      different("sin(a) + sin(b)", "sin(a + b)");
      different("sin(a)", "cos(a)");
      different("atan2(a, b)", "atan2(b, a)");
    }
  }

  @Test
  void wordsWrapAround() {
    domain = Domains.INT;
    same("x*65536*65536", "0");
    same("x << 33", "x*2");
    different("x*2/2", "x");
    different("x + 1 > x", "true");
    different("a/d + b/d", "(a + b)/d");
    different("x >> 1", "x/2");
    different("x >>> 1", "x >> 1");
    different("x == 12345", "false");
    different("x < 1000", "x <= 1000");
    domain = Domains.LONG;
    different("x*65536*65536", "0");
  }

  @Test
  void aProductThatWrapsToZeroIsStillCheckedAsAPolynomial() {
    domain = Domains.INT;
    sense = Equivalence.POLYNOMIAL;
    String product = join(100, "(a# + b#)", "*");
    same(product + "*(x + y)", "(y + x)*" + product);
    different(product + "*(x + y)", product + "*(x - y)");
  }

  @Test
  void decimalsKeepTheirScale() {
    domain = Domains.BIG_DECIMAL;
    same("a*b + a", "a*(b + 1)");
    same("pow(a, 3)", "a*a*a");
    different("a + b - b", "a");
    different("a + 0", "a");
    different("(a + b)*(a - b) + c*0", "a*a - b*b");
    different("pow(a, 0) + a - a", "1");
    domain = Domains.BIG_INTEGER;
    same("a + b - b", "a");
  }

  @Test
  void strictKeepsEveryBit() {
    for (Domain each : List.of(Domains.FLOAT.strict(), Domains.DOUBLE.strict())) {
      domain = each;
      same("x/4", "x*0.25");
      same("x - 0.0", "x");
      different("a + b + c", "a + (b + c)");
      different("a*b + a*c", "a*(b + c)");
      different("x + 0.0", "x");
      different("-(a - b)", "b - a");
      different("x/3", "x*0.3333333333333333");
      different("pow(x, 3)", "x*x*x");
    }
    domain = Domains.DOUBLE;
    sense = Equivalence.EXACT;
    same("x + 0.1*3", "x + 0.30000000000000004");
    different("a + b + c", "a + (b + c)");
  }

  @Test
  void noNaNIsHidden() {
    different("x - x + y", "y");
    different("x*0 + y", "y");
    different("x + sqrt(x) - sqrt(x)", "x");
    different("sin(y + x - x)", "sin(y)");
    different("pow(x, 0.5)", "sqrt(x)");
    different("!(a < b)", "a >= b");
    different("a == a", "true");
    same("a < b", "b > a");
    same("min(a, min(b, a))", "min(b, a)");
    different("min(a, b)", "max(a, b)");
    String many = join(200, "x#", " + ");
    different(many + " - x150", many.replace(" + x150", ""));
  }

  @Test
  void divisorsStay() {
    same("a/d + b/d", "(a + b)/d");
    same("1/d + b/d", "(1 + b)/d");
    same("a/4", "a*0.25");
    same("pow(a, 3)", "a*a*a");
    different("a/d/e", "a/(d*e)");
    different("a/d + b/e", "(a*e + b*d)/(d*e)");
    different("a/d + b/d", "(a + b)*(1/d)");
    different("a*d/d + d", "a + d");
    different("a*6/3", "a*2");
  }

  @Test
  void noLawCrossesAConversion() {
    for (Domain narrow : List.of(Domains.INT, Domains.FLOAT)) {
      Notation notation = new Notation(narrow);
      Graph graph = notation.graph();
      List<Term> wide =
          notation.formula("a*b", "a", "b").results().stream()
              .map(term -> graph.apply(Op.CONVERT, Domains.DOUBLE, null, List.of(term)))
              .toList();
      assertThat(holds(graph, wide.get(0), graph.apply(Op.MUL, wide.get(1), wide.get(2))))
          .isFalse();
    }
  }

  @Test
  void booleansGetTheirTruthTable() {
    domain = Domains.BOOLEAN;
    same("a & b | a & c", "a & (b | c)");
    same("!(a & b)", "!a | !b");
    different("a & b | c", "a & (b | c)");
    different(join(6, "a# & !b#", " & "), "false");
    different(join(40, "a#", " & "), "false");
  }

  @Test
  void matricesDoNotCommute() {
    domain = Domains.MATRIX;
    same("a*b + a*c + d*b + d*c", "(a + d)*(b + c)");
    same("transpose(a*b)", "transpose(b)*transpose(a)");
    same("inverse(a*b)", "inverse(b)*inverse(a)");
    same("inverse(a)*b", "solve(a, b)");
    same("inverse(a)*a*a", "a");
    different("a*b", "b*a");
    different("transpose(a*b)", "transpose(a)*transpose(b)");
    different("b*inverse(a)", "solve(a, b)");
    different("inverse(a)*a*b", "b");
    different("a*b + a", "a*(b + 1)");
    domain = Domains.MATRIX.strict();
    same("transpose(transpose(a)) + b", "b + a");
    different("a*b*c", "a*(b*c)");
    different("a + b + c", "a + (b + c)");
  }

  @Test
  void scalarsOfMatricesAreInterpreted() {
    Notation matrices = new Notation(Domains.MATRIX);
    Graph graph = matrices.graph();
    List<Term> traces =
        matrices.formula("a*b*c", "b*c*a", "b*a*c").results().stream()
            .map(term -> graph.apply(Op.TRACE, Domains.DOUBLE, null, List.of(term)))
            .toList();
    assertThat(holds(graph, traces.get(0), traces.get(1))).isTrue();
    assertThat(holds(graph, traces.get(0), traces.get(2))).isFalse();

    Term i = graph.input(Domains.INT, "i");
    Term j = graph.input(Domains.INT, "j");
    Term a = matrices.term("a");
    Term flipped = entry(graph, matrices.term("transpose(a)"), i, j);
    assertThat(holds(graph, flipped, entry(graph, a, j, i))).isTrue();
    assertThat(holds(graph, flipped, entry(graph, a, i, j))).isFalse();

    Term s = graph.input(Domains.DOUBLE, "s");
    Term identity = graph.apply(Op.IDENTITY, Domains.MATRIX, null, List.of(i));
    Term scaled = graph.apply(Op.MUL, a, graph.apply(Op.SCALE, identity, s));
    assertThat(holds(graph, scaled, graph.apply(Op.SCALE, a, s))).isTrue();
    assertThat(holds(graph, scaled, graph.apply(Op.SCALE, a, graph.apply(Op.NEG, s)))).isFalse();
  }

  @Test
  void aDeclaredTypeHasOnlyItsOwnLaws() {
    domain = new Domain("Q", Carrier.ABSTRACT, Set.of(Law.SUMS_COMMUTE, Law.REGROUPS), Map.of());
    same("a*b + a*c", "a*(b + c)");
    different("a*b + c*a", "a*(b + c)");
    different("a + b - b", "a");
    domain = new Domain("O", Carrier.ABSTRACT, Set.of(Law.SUMS_COMMUTE), Map.of());
    different("a*b*c", "a*(b*c)");
  }

  @Test
  void anIntegerHasNoFractions() {
    Notation notation = new Notation(Domains.LONG);
    Graph graph = notation.graph();
    Term half = graph.constant(Domains.LONG, Rational.exactly(0.5));
    assertThat(holds(graph, notation.term("x"), graph.apply(Op.MUL, half, notation.term("x + x"))))
        .isFalse();
  }

  @Test
  void eachResultIsJudgedByItself() {
    Notation notation = new Notation(Domains.DOUBLE);
    Formula before = notation.formula("a*b + a*c", "x", "a*b - a*c", "a*a + a");
    Formula after = notation.formula("a*(b + c)", "x", "a*(b + c)", "a*(a + 1)");
    assertThat(sense.wrongResults(before, after).stream().boxed().toList()).containsExactly(2);
  }

  private static Term entry(Graph graph, Term matrix, Term row, Term column) {
    return graph.apply(Op.ENTRY, Domains.DOUBLE, null, List.of(matrix, row, column));
  }

  private boolean holds(Graph graph, Term before, Term after) {
    return sense.holds(new Formula(graph, List.of(before)), new Formula(graph, List.of(after)));
  }

  private static String join(int count, String pattern, String separator) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.replace("#", Integer.toString(i)))
        .collect(joining(separator));
  }

  private void same(String before, String after) {
    expect(true, before, after);
  }

  private void different(String before, String after) {
    expect(false, before, after);
  }

  private void expect(boolean equal, String before, String after) {
    Notation notation = new Notation(domain);
    assertWithMessage("%s = %s in %s", before, after, domain)
        .that(sense.holds(notation.formula(before), notation.formula(after)))
        .isEqualTo(equal);
  }
}

package dev.fewops.processor.tree;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.fewops.processor.graph.Budget;
import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Notation;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The worked examples of Gonzalez and Ja'Ja', step by step. */
class PaperExamplesTest {
  private static final String SECTION_4 = "((a + b*c)*f + b*(c*e + d*f)) + (a + b*d)*e";

  private final Notation notation = new Notation(Domains.MATRIX);
  private final SigmaDag dag = new SigmaDag(Domains.MATRIX);
  private final Budget budget = new Budget(100_000);

  @Test
  void figure21HasTwoLeftFactorsWithOneRightProduct() {
    assertThat(rightProducts("(a*b + a*c) + (d*b + d*c)"))
        .containsExactly(node("a"), node("b + c"), node("d"), node("b + c"));
  }

  @Test
  void example41VisitsTheSharedProductOnce() {
    assertThat(rightProducts("(a*b)*(c*d)*e + (a*b)*(c*d)*f"))
        .containsExactly(node("a"), node("b*((c*d)*(e + f))"));
  }

  @Test
  void theExampleOfSection4BecomesItsTree() {
    Node tree = new Transformation(dag, budget).tree(node(SECTION_4));
    assertThat(tree).isEqualTo(node("(b*(c + d) + a)*(f + e)"));
    assertThat(new TreeEquality(dag, tree, budget).holdsFor(node(SECTION_4))).isTrue();
  }

  @Test
  void example42FailsOnlyByItsRepeatedTerm() {
    Node sum = node("(((x*b)*c + (a*b)*c) + x*(e + d)) + a*(b*c + d)");
    Node wrong = node("(a + x)*(b*c + (e + d))");
    TreeEquality test = new TreeEquality(dag, wrong, budget);
    assertThat(test.hasOnlyTermsOfTheTree(sum)).isTrue();
    assertThat(test.countTerms(sum)).isEqualTo(test.countTerms(wrong));
    assertThat(test.repeatsNoTerm(sum)).isFalse();
    assertThat(test.holdsFor(sum)).isFalse();
  }

  /** The transformation looks at one term of the common factor: d in the paper, the first here. */
  @Test
  void example42YieldsAWrongTree() {
    Node sum = node("x*(d + e) + ((x*b)*c + (a*b)*c) + a*(b*c + d)");
    assertThat(new Transformation(dag, budget).tree(sum))
        .isEqualTo(node("(a + x)*(b*c + (e + d))"));
    assertThat(new TreeSearch(dag, budget).summands(sum)).isEqualTo(sum.summands());
  }

  @Test
  void labelsRejectForeignTermsOrdersAndSigns() {
    TreeEquality test = new TreeEquality(dag, node("(a - b)*(c + d)"), budget);
    assertThat(test.hasOnlyTermsOfTheTree(node("a*c - b*d"))).isTrue();
    for (String other : List.of("a*c + b*d", "b*d - a*c", "c*a", "a*b", "a*c + a", "a*z")) {
      assertWithMessage(other).that(test.hasOnlyTermsOfTheTree(node(other))).isFalse();
    }
  }

  @Test
  void theCountRejectsAMissingTerm() {
    TreeEquality test = new TreeEquality(dag, node("(a + b)*(c + d)"), budget);
    assertThat(test.holdsFor(node("a*c + a*d + b*c"))).isFalse();
  }

  @Test
  void aTreeHasNoLeafTwice() {
    Node twice = node("a*b + a*c");
    assertThat(new TreeEquality(dag, twice, budget).holdsFor(twice)).isFalse();
  }

  private Map<Node, Node> rightProducts(String text) {
    return RightProducts.of(dag, node(text), LeftFactors.AS_WRITTEN, budget);
  }

  private Node node(String text) {
    return new Reading(notation.formula(text)).into(dag, false).get(0);
  }
}

package dev.fewops.processor.equality;

import static com.google.common.truth.Truth.assertThat;
import static dev.fewops.processor.equality.EGraph.NONE;

import com.google.common.collect.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The test of Downey, Sethi and Tarjan, section 6. Attributes are letters, rules read "AB>C". */
class LosslessJoinTest {
  private static final String ATTRIBUTES = "ABCDE";

  private static boolean isLossless(List<String> schemes, List<String> rules) {
    EGraph graph = new EGraph(symbol -> false);
    int width = ATTRIBUTES.length();
    int symbols = rules.size();
    int[] distinguished = new int[width];
    for (int j = 0; j < width; j++) {
      distinguished[j] = graph.toSet(symbols++, NONE, NONE);
    }
    int[][] tableau = new int[schemes.size()][width];
    for (int i = 0; i < tableau.length; i++) {
      for (int j = 0; j < width; j++) {
        boolean inScheme = schemes.get(i).indexOf('A' + j) >= 0;
        tableau[i][j] = inScheme ? distinguished[j] : graph.toSet(symbols++, NONE, NONE);
      }
      for (int p = 0; p < rules.size(); p++) {
        String[] sides = rules.get(p).split(">", -1);
        int determined = NONE;
        for (char attribute : sides[0].toCharArray()) {
          determined = graph.toSet(p, tableau[i][attribute - 'A'], determined);
        }
        graph.unify(determined, tableau[i][sides[1].charAt(0) - 'A']);
      }
    }
    String used = String.join("", schemes);
    return Arrays.stream(tableau)
        .anyMatch(
            row ->
                IntStream.range(0, width)
                    .filter(j -> used.indexOf('A' + j) >= 0)
                    .allMatch(j -> graph.find(row[j]) == graph.find(distinguished[j])));
  }

  @Test
  void decidesKnownDecompositions() {
    assertThat(isLossless(List.of("AB", "AC"), List.of("A>B"))).isTrue();
    assertThat(isLossless(List.of("AB", "BC"), List.of("A>B"))).isFalse();
    List<String> schemes = List.of("AD", "AB", "BE", "CDE", "AE");
    assertThat(isLossless(schemes, List.of("A>C", "B>C", "C>D", "DE>C", "CE>A"))).isTrue();
    assertThat(isLossless(schemes, List.of("A>C", "B>C", "C>D", "DE>C"))).isFalse();
  }

  /** Two schemes join without loss exactly when what they share determines one of them. */
  @Test
  void agreesWithAttributeClosureOnTwoSchemes() {
    Random random = new Random(3);
    int lossless = 0;
    for (int trial = 0; trial < 1000; trial++) {
      int first = 1 + random.nextInt(31);
      int second = 1 + random.nextInt(31);
      int[][] masks = new int[random.nextInt(6)][];
      List<String> rules = new ArrayList<>();
      for (int p = 0; p < masks.length; p++) {
        masks[p] =
            new int[] {1 << random.nextInt(5) | 1 << random.nextInt(5), 1 << random.nextInt(5)};
        rules.add(letters(masks[p][0]) + ">" + letters(masks[p][1]));
      }
      int closure = first & second;
      for (int pass = 0; pass < masks.length; pass++) {
        for (int[] rule : masks) {
          closure |= (rule[0] & ~closure) == 0 ? rule[1] : 0;
        }
      }
      boolean expected = (first & ~closure) == 0 || (second & ~closure) == 0;
      assertThat(isLossless(List.of(letters(first), letters(second)), rules)).isEqualTo(expected);
      lossless += expected ? 1 : 0;
    }
    assertThat(lossless).isIn(Range.open(100, 900));
  }

  private static String letters(int mask) {
    StringBuilder letters = new StringBuilder();
    for (int j = 0; j < ATTRIBUTES.length(); j++) {
      letters.append((mask >> j & 1) == 1 ? ATTRIBUTES.substring(j, j + 1) : "");
    }
    return letters.toString();
  }
}

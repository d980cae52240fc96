package dev.fewops.processor;

import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * A tree of v distinct leaves, expanded and shuffled, comes back from javac with v - 1 operations.
 */
class ExpandedTreesTest {
  private static final int TREES = 60;

  @Test
  void forLongs() {
    Random random = new Random(2);
    StringBuilder methods = new StringBuilder();
    for (int n = 0; n < TREES; n++) {
      List<List<String>> terms = expansion(0, leaves(n), random);
      Collections.shuffle(terms, random);
      terms.forEach(factors -> Collections.shuffle(factors, random));
      String sum =
          terms.stream()
              .map(factors -> String.join(" * ", factors))
              .collect(Collectors.joining(" + "));
      methods.append("@Optimize static long f" + n + "(long[] v) { return " + sum + "; }\n");
    }
    Compiled t = Compiled.members(methods.toString());
    for (int n = 0; n < TREES; n++) {
      assertWithMessage(methods.toString().lines().toList().get(n))
          .that(t.operations("f" + n))
          .isEqualTo(leaves(n) - 1);
      t.assertAgree("f" + n, random.longs(leaves(n)).toArray());
    }
  }

  private static int leaves(int tree) {
    return 2 + tree % 15;
  }

  private static List<List<String>> expansion(int from, int to, Random random) {
    List<List<String>> terms = new ArrayList<>();
    if (to - from == 1) {
      terms.add(new ArrayList<>(List.of("v[" + from + "]")));
      return terms;
    }
    int middle = from + 1 + random.nextInt(to - from - 1);
    List<List<String>> left = expansion(from, middle, random);
    List<List<String>> right = expansion(middle, to, random);
    if (random.nextBoolean()) {
      terms.addAll(left);
      terms.addAll(right);
      return terms;
    }
    for (List<String> one : left) {
      for (List<String> other : right) {
        terms.add(new ArrayList<>(one));
        terms.get(terms.size() - 1).addAll(other);
      }
    }
    return terms;
  }
}

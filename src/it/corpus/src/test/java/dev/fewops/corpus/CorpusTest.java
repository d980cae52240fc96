package dev.fewops.corpus;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorpusTest {
  private static final Library COMMONS_MATH = new Library("commons-math3");

  /** Some upstream tests draw unseeded random numbers, and fail now and then on any build. */
  private static final int RETRIES = 3;

  @ParameterizedTest
  @ValueSource(strings = {"commons-suncalc", "ejml-ddense", "commons-math3"})
  void compilesWithEveryClassMarked(String name) throws IOException, InterruptedException {
    Library library = new Library(name);
    Build plain = Build.plain(library);
    Build optimized = Build.optimized(library, false);
    Coverage coverage = Coverage.of(library, optimized);
    System.out.printf(
        Locale.ROOT,
        "%s: %d heavy methods, %d optimized, %d given up %s; javac %.1f s, with Fewops %.1f s (%.1fx)%n",
        name,
        coverage.heavy(),
        coverage.optimized(),
        coverage.givenUp().size(),
        coverage.givenUp(),
        plain.seconds(),
        optimized.seconds(),
        optimized.seconds() / plain.seconds());
    assertThat(optimized.log()).doesNotContain("warning: [fewops]");
    assertThat(coverage.optimized()).isGreaterThan(0);
    assertThat((double) coverage.givenUp().size() / coverage.heavy()).isLessThan(0.05);
  }

  @Test
  void commonsMathStillPassesItsOwnTests() throws IOException, InterruptedException {
    SortedSet<String> expected =
        UpstreamSuite.passing(
            COMMONS_MATH, Build.plain(COMMONS_MATH), UpstreamSuite.classes(COMMONS_MATH));
    assertThat(expected.size()).isGreaterThan(5000);
    SortedSet<String> strict = lost(expected, true);
    SortedSet<String> relaxed = lost(expected, false);
    System.out.printf(
        Locale.ROOT,
        "%d tests pass as written. Lost under strict: %s. Lost by default: %d %s%n",
        expected.size(),
        strict,
        relaxed.size(),
        relaxed);
    assertWithMessage("tests lost under strict").that(strict).isEmpty();
    assertWithMessage("tests lost by default").that(relaxed.size()).isAtMost(expected.size() / 100);
  }

  private static SortedSet<String> lost(SortedSet<String> expected, boolean strict)
      throws IOException, InterruptedException {
    Build build = Build.optimized(COMMONS_MATH, strict);
    SortedSet<String> lost = new TreeSet<>(expected);
    for (int attempt = 0; attempt <= RETRIES && !lost.isEmpty(); attempt++) {
      List<String> classes =
          lost.stream().map(test -> test.replaceAll("#.*", "")).distinct().toList();
      lost.removeAll(UpstreamSuite.passing(COMMONS_MATH, build, classes));
    }
    return lost;
  }
}

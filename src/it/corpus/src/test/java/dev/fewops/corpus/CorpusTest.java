package dev.fewops.corpus;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class CorpusTest {
  private static final Library COMMONS_MATH = new Library("commons-math3");

  /** Some upstream tests draw unseeded random numbers, and fail now and then on any build. */
  private static final int RETRIES = 3;

  @Test
  void threeLibrariesCompileWithEveryClassMarked() throws IOException, InterruptedException {
    int heavy = 0;
    int givenUp = 0;
    for (String name : List.of("commons-suncalc", "ejml-ddense", "commons-math3")) {
      Coverage coverage = compile(name);
      heavy += coverage.heavy();
      givenUp += coverage.givenUp().size();
    }
    assertThat((double) givenUp / heavy).isLessThan(0.05);
  }

  private static Coverage compile(String name) throws IOException, InterruptedException {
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
    return coverage;
  }

  @Test
  void commonsMathLosesNoTestUnderStrict() throws IOException, InterruptedException {
    runUpstreamTests(true);
  }

  @Test
  void commonsMathLosesFewTestsByDefault() throws IOException, InterruptedException {
    runUpstreamTests(false);
  }

  /** The plain build runs only the tests that fail, since no others can have been lost. */
  private static void runUpstreamTests(boolean strict) throws IOException, InterruptedException {
    Build build = Build.optimized(COMMONS_MATH, strict);
    SortedMap<String, Boolean> results =
        UpstreamSuite.run(COMMONS_MATH, build, UpstreamSuite.classes(COMMONS_MATH));
    SortedSet<String> lost = new TreeSet<>(results.keySet());
    lost.removeIf(results::get);
    SortedMap<String, Boolean> plain = rerun(Build.plain(COMMONS_MATH), lost);
    // A class that fails to start has no method, and no entry where it does start.
    lost.removeIf(test -> !plain.getOrDefault(test, true));
    for (int retry = 0; strict && retry < RETRIES && !lost.isEmpty(); retry++) {
      SortedMap<String, Boolean> again = rerun(build, lost);
      lost.removeIf(test -> again.getOrDefault(test, false));
    }
    System.out.printf(
        Locale.ROOT,
        "strict = %b: %d of %d tests lost %s%n",
        strict,
        lost.size(),
        results.size(),
        lost);
    assertThat(results.size()).isGreaterThan(5000);
    assertWithMessage("tests lost: %s", lost)
        .that(lost.size())
        .isAtMost(strict ? 0 : results.size() / 100);
  }

  private static SortedMap<String, Boolean> rerun(Build build, SortedSet<String> tests)
      throws IOException, InterruptedException {
    List<String> classes =
        tests.stream().map(test -> test.replaceAll("#.*", "")).distinct().toList();
    return UpstreamSuite.run(COMMONS_MATH, build, classes);
  }
}

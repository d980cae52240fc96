package dev.fewops.processor.report;

import static com.google.common.truth.Truth.assertThat;

import dev.fewops.processor.Compiled;
import dev.fewops.processor.Javac;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.Diagnostic.Kind;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page, as the compiler leaves it and an HTML parser reads it. */
class ReportTest {
  private static final String FACTOR =
      "static long f(long a, long b, long c) { return a*b + a*c; }";
  private static final String MIXED =
      """
      @Optimize public class T {
        static long idle(long a, long b) { return a + b; }
        static long repeats(long a, long b) { return (a ^ b) / 3 + ((a ^ b) >> 2); }
        static int local(int a) {
          class Inside {}
          return a * a;
        }
        static double sines(double x, double y) { return Math.sin(x * y) / Math.sin(x * y); }
        static double horner(double x) { return 1.5 + 2.5*x + 3.5*x*x + 4.5*x*x*x; }
        static void loop(double[] v, double t) {
          for (int i = 0; i < v.length; i++) v[i] *= Math.exp(t);
        }
      }""";

  @TempDir Path folder;

  private String option() {
    return "-Afewops.report=" + folder.resolve("report");
  }

  private Path file() {
    return folder.resolve("report/index.html");
  }

  private Document page() throws IOException {
    return Jsoup.parse(file());
  }

  private Element method(String name) throws IOException {
    return page().expectFirst("details:has(.name b:matches(\\." + name + "$))");
  }

  private List<String> ranking() throws IOException {
    return page().select(".name b").eachText();
  }

  private static String source(String name, String member) {
    return "package p; public class " + name + " { " + member + " }";
  }

  private static String marked(String name) {
    return source(name, "@dev.fewops.Optimize " + FACTOR);
  }

  @Test
  void ranksByGainAndPutsWhatWasLeftAloneLast() throws IOException {
    Compiled.file(MIXED, option());
    assertThat(ranking())
        .containsExactly("T.loop", "T.sines", "T.horner", "T.repeats", "T.local", "T.idle")
        .inOrder();
  }

  @Test
  void whatTheJitSharesIsNoGain() throws IOException {
    Compiled.file(MIXED, option());
    assertThat(method("repeats").select("tr").eachText()).contains("xor 2 1 1");
    assertThat(method("repeats").select(".gain").text()).isEqualTo("1.0×");
    assertThat(method("sines").select("tr").eachText()).containsAtLeast("mul 2 1 1", "sin 2 2 1");
  }

  @Test
  void showsCodeStrategiesAccuracyAndGraphs() throws IOException {
    Compiled t = Compiled.file(MIXED, option());
    Element horner = method("horner");
    assertThat(horner.select("pre").get(0).text()).contains("3.5*x*x + 4.5*x*x*x");
    assertThat(t.generated().replaceAll("\\s", ""))
        .contains(horner.select("pre").get(1).text().replaceAll("\\s", ""));
    assertThat(horner.select("h3:contains(Applied) + ul li")).isNotEmpty();
    assertThat(horner.select("td.accepted")).isNotEmpty();
    assertThat(horner.select("svg").stream().map(svg -> svg.select("rect").size()))
        .containsExactly(9, 6)
        .inOrder();
  }

  @Test
  void pointsAtTheLineThatWasNotUnderstood() throws IOException {
    Compiled.file(MIXED, option());
    assertThat(method("local").select(".note").text()).contains("(line 5)");
    assertThat(method("local").select("mark").text()).isEqualTo("class Inside {}");
  }

  @Test
  void tellsOfDeliberateRounding() throws IOException {
    Compiled.members(
        "@Optimize static double f(double a, double b) { double s = a + b; return b - (s - a); }",
        option());
    assertThat(method("f").text()).contains("sums that rely on how they are rounded (line 1)");
  }

  @Test
  void drawsAndWeighsTheMatrixPlanAndNotItsFallback() throws IOException {
    Compiled.members(
        "@Optimize static Matrix f(Matrix a, Matrix b, Matrix c) { return a.times(b).plus(a.times(c)); }",
        option());
    assertThat(method("f").select("tr").eachText()).contains("mul 2 2 1");
    assertThat(method("f").select(".gain").text()).isEqualTo("2.0×");
    assertThat(method("f").select("svg").eachText()).containsExactly("ab×ac×+", "bc+a×").inOrder();
  }

  @Test
  void sourceStaysText() throws IOException {
    String text = "</pre></details><script>alert(1)</script><img src=x> &amp; {} <!-- slot --> é😀";
    Compiled.members(
        "@Optimize static String f(long a, long b) { // \\u202e\r\n return \""
            + text
            + "\" + (a*b + a*a < b); }",
        option());
    assertThat(page().select("script")).hasSize(1);
    assertThat(page().select("[src], [href]")).isEmpty();
    assertThat(method("f").select("pre").get(0).text()).contains(text);
    assertThat(Files.readString(file())).contains("// \\u202e");
  }

  @Test
  void theSameInputGivesTheSameBytesAndTheSameCode() throws IOException {
    String generated = Compiled.file(MIXED, option()).generated();
    byte[] first = Files.readAllBytes(file());
    Files.delete(file());
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      Compiled.file(MIXED, option());
    } finally {
      Locale.setDefault(usual);
    }
    assertThat(Files.readAllBytes(file())).isEqualTo(first);
    assertThat(Compiled.file(MIXED).generated()).isEqualTo(generated);
  }

  /** Compiles against the classes of an earlier compilation. */
  private void compileAfter(Compiled earlier, Map<String, String> sources) throws IOException {
    Path classes = Files.createTempDirectory(folder, "classes");
    for (Map.Entry<String, byte[]> file : earlier.javac().files().entrySet()) {
      if (file.getKey().endsWith(".class")) {
        Files.createDirectories(classes.resolve(file.getKey()).getParent());
        Files.write(classes.resolve(file.getKey()), file.getValue());
      }
    }
    String path = classes + File.pathSeparator + System.getProperty("java.class.path");
    Compiled.sources(sources, option(), "-classpath", path);
  }

  @Test
  void anIncrementalBuildGivesThePageOfACleanOne() throws IOException {
    String edited = marked("B").replace("a*c", "a*c + a*a");
    Compiled.sources(Map.of("p/A.java", marked("A"), "p/B.java", edited), option());
    byte[] clean = Files.readAllBytes(file());
    Compiled first =
        Compiled.sources(Map.of("p/A.java", marked("A"), "p/B.java", marked("B")), option());
    assertThat(Files.readAllBytes(file())).isNotEqualTo(clean);
    compileAfter(first, Map.of("p/B.java", edited));
    assertThat(Files.readAllBytes(file())).isEqualTo(clean);
  }

  @Test
  void classesThatAreGoneOrNoLongerMarkedLeaveThePage() throws IOException {
    Compiled first =
        Compiled.sources(Map.of("p/A.java", marked("A"), "p/B.java", marked("B")), option());
    compileAfter(first, Map.of("p/B.java", source("B", FACTOR), "p/C.java", marked("C")));
    assertThat(ranking()).containsExactly("A.f", "C.f");
    Compiled.sources(Map.of("p/D.java", marked("D")), option());
    assertThat(ranking()).containsExactly("D.f");
  }

  private List<String> warningsWith(String option) {
    Javac javac = Javac.run(Map.of("p/A.java", marked("A")), List.of(option));
    assertThat(javac.succeeded()).isTrue();
    assertThat(javac.files()).containsKey("p/AOptimized.class");
    return javac.messages(Kind.WARNING);
  }

  @Test
  void aFolderThatCannotBeWrittenDrawsAWarning() throws IOException {
    Path taken = Files.writeString(folder.resolve("report"), "mine");
    assertThat(warningsWith(option()))
        .containsExactly(
            "[fewops] cannot write the report to " + taken + ": " + taken + " is not a folder.");
    assertThat(warningsWith("-Afewops.report").get(0)).contains("name a folder");
    assertThat(warningsWith("-Afewops.report=a\0b").get(0)).contains("cannot write the report");
  }

  @Test
  void anotherPageIsNotOverwritten() throws IOException {
    Files.createDirectories(file().getParent());
    Files.writeString(file(), "<h1>Mine</h1>");
    assertThat(warningsWith(option()).get(0)).contains("an index.html that is not Fewops's");
    assertThat(Files.readString(file())).isEqualTo("<h1>Mine</h1>");
    try (Stream<Path> files = Files.list(file().getParent())) {
      assertThat(files).containsExactly(file());
    }
  }

  @Test
  void aLongMethodIsCutShortAndNotDrawn() throws IOException {
    String terms =
        IntStream.range(0, 500)
            .mapToObj(i -> "a * v[" + i + "]")
            .collect(Collectors.joining("\n+ "));
    Compiled.members(
        "@Optimize static long f(long a, long[] v) { return " + terms + "; }", option());
    assertThat(method("f").text()).contains("And 100 more lines.");
    assertThat(method("f").select("svg")).isEmpty();
  }

  @Test
  void quietSilencesTheNotesButNotThePage() throws IOException {
    assertThat(Compiled.file(MIXED).javac().messages(Kind.NOTE)).isNotEmpty();
    assertThat(Compiled.file(MIXED, "-Afewops.quiet", option()).javac().messages(Kind.NOTE))
        .isEmpty();
    assertThat(ranking()).hasSize(6);
  }
}

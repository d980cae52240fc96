package dev.fewops.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.fewops.processor.Project.call;
import static dev.fewops.processor.Project.notes;
import static org.junit.jupiter.api.Named.named;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One source file as people save it. Every form gives what the clean one gives. */
class SourceFormsTest {
  private static final String SOURCE =
      """
      package p;

      /** Größe in €, and a stray { in a comment. */
      class T {
        private static int înitial = 2;

        @dev.fewops.Optimize(replace = true)
        static double fläche(double größe, double limit) {
          // The rest of this line }
          String text = \"""
              é€ {
              b\""";
          return größe * limit + größe * 1.5 + größe * înitial + text.length() + text.charAt(1);
        }
      }
      """;
  private static final double EXPECTED = 2 * (3 + 1.5 + 2) + 6 + '€';

  private static Javac clean;
  @TempDir private Path root;

  @BeforeAll
  static void compileTheCleanFile(@TempDir Path root) {
    clean = new Project(root).write("p/T.java", SOURCE).build();
    assertThat(notes(clean).get(0)).contains("->");
  }

  private static void assertLikeTheCleanFile(Javac build) {
    assertThat(call(build, "p.TOptimized.fläche", 2, 3)).isEqualTo(EXPECTED);
    assertThat(notes(build)).isEqualTo(notes(clean));
    assertThat(build.files().get("p/TOptimized.class"))
        .isEqualTo(clean.files().get("p/TOptimized.class"));
    // The replaced method has the lines of the source.
    assertThat(build.files().get("p/T.class")).isEqualTo(clean.files().get("p/T.class"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-16", "UTF-16LE", "GB18030"})
  void inAnEncoding(String encoding) {
    byte[] bytes = SOURCE.getBytes(Charset.forName(encoding));

    assertLikeTheCleanFile(new Project(root).write("p/T.java", bytes).build("-encoding", encoding));
  }

  static Stream<Named<UnaryOperator<String>>> forms() {
    return Stream.of(
        named("CRLF", text -> text.replace("\n", "\r\n")),
        named("CR", text -> text.replace("\n", "\r")),
        named("tabs", text -> text.replace("  ", "\t")),
        named("form feed", text -> text.replace("class", "\fclass\f")),
        named("no last line end", String::strip),
        named("Ctrl-Z", text -> text + (char) 0x1a),
        named(
            "soft hyphen in a name", text -> text.replace("* limit", "* li" + (char) 0xad + "mit")),
        named("escapes beyond ASCII", text -> escaped(text, 0x7f)),
        named("nothing but escapes", text -> escaped(text, ' ')));
  }

  private static String escaped(String text, int from) {
    return text.chars()
        .mapToObj(
            c ->
                c < from
                    ? Character.toString(c)
                    : "\\" + "u" + HexFormat.of().toHexDigits((char) c))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @MethodSource("forms")
  void inAForm(UnaryOperator<String> form) {
    assertLikeTheCleanFile(new Project(root).write("p/T.java", form.apply(SOURCE)).build());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
  void underADefaultLocale(String tag) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      Javac build = new Project(root).write("p/T.java", SOURCE).build();

      assertLikeTheCleanFile(build);
      assertThat(build.generated()).isEqualTo(clean.generated());
    } finally {
      Locale.setDefault(before);
    }
  }

  /** NUL, escape, no-break space, soft hyphen, a combining accent, a joiner and an emoji. */
  @ParameterizedTest
  @ValueSource(ints = {0, 0x1b, 0xa0, 0xad, 0x301, 0x200d, 0x1f3a8})
  void aLiteralKeepsEveryCharacter(int character) {
    String text = "e" + Character.toString(character) + "x";
    Compiled compiled =
        Compiled.members(
            "@Optimize static String f(int a) { return a*a + a*3 + \"" + text + "\"; }");

    assertThat(compiled.operations("f")).isEqualTo(2);
    assertThat(compiled.companion("f", 2)).isEqualTo("10" + text);
  }

  @Test
  void namesMayComeFromAnyScript() {
    Compiled compiled =
        Compiled.members(
            "@Optimize static int 面積(int 𝑥, int Δ) { int ıİ = 𝑥*Δ + 𝑥*𝑥; return ıİ; }");

    assertThat(compiled.operations("面積")).isEqualTo(2);
    compiled.assertAgree("面積", 3, 4);
  }
}

package dev.fewops.processor.polynomial;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fewops.Effort;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Notation;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * An expanded polynomial from the test resources, and the operations that FORM leaves of it.
 *
 * @param formO2 at FORM's level O2
 * @param formBest at the best of its four levels
 */
record Sample(String name, int formO2, int formBest) {
  private static final Pattern POWER = Pattern.compile("(\\w+)\\^(\\d+)");

  private static final Pattern NAME = Pattern.compile("[a-z]\\w*");
  private static final int TERMS_PER_METHOD = 300;

  static List<Sample> all() {
    return lines("form.tsv").stream().skip(1).map(Sample::parse).toList();
  }

  static Sample named(String name) {
    return all().stream().filter(sample -> sample.name.equals(name)).findFirst().orElseThrow();
  }

  /** Each term in Java, with its sign in front and its powers as repeated products. */
  List<String> terms() {
    return lines(name + ".txt").stream().map(Sample::withoutPowers).toList();
  }

  Formula formula(Domain domain) {
    Notation notation = new Notation(domain);
    Term sum = null;
    for (String text : terms()) {
      Term term = notation.term(text.startsWith("+") ? text.substring(1) : text);
      sum = sum == null ? term : notation.graph().apply(Op.ADD, sum, term);
    }
    return new Formula(notation.graph(), List.of(sum));
  }

  /**
   * A class {@code p.T} whose marked method {@code f} is the polynomial as a user would paste it:
   * with {@code Math.pow} for doubles, and over several private methods if it is too long for one.
   */
  String source(String type, Effort effort) {
    List<String> terms =
        type.equals("double")
            ? lines(name + ".txt").stream()
                .map(term -> POWER.matcher(term).replaceAll("Math.pow($1, $2)"))
                .toList()
            : terms();
    List<String> names =
        NAME.matcher(String.join("", terms()))
            .results()
            .map(MatchResult::group)
            .distinct()
            .sorted()
            .toList();
    String parameters = "(" + type + " " + String.join(", " + type + " ", names) + ")";
    StringBuilder parts = new StringBuilder();
    List<String> summands = terms;
    if (terms.size() > TERMS_PER_METHOD) {
      summands = new ArrayList<>();
      for (int from = 0; from < terms.size(); from += TERMS_PER_METHOD) {
        List<String> part = terms.subList(from, Math.min(terms.size(), from + TERMS_PER_METHOD));
        parts.append("private static " + type + " part" + from + parameters + body(part));
        summands.add("+part" + from + "(" + String.join(", ", names) + ")");
      }
    }
    return "package p; import dev.fewops.*; public class T { @Optimize(effort = Effort.%s) %s }"
        .formatted(effort, "public static " + type + " f" + parameters + body(summands) + parts);
  }

  private static String body(List<String> summands) {
    return " { return " + String.join("\n", summands).replaceFirst("^\\+", "") + "; }\n";
  }

  @Override
  public String toString() {
    return name;
  }

  private static Sample parse(String row) {
    String[] cells = row.split("\t");
    int[] counts = Arrays.stream(cells).skip(1).mapToInt(Integer::parseInt).toArray();
    return new Sample(cells[0], counts[1], Arrays.stream(counts).min().orElseThrow());
  }

  private static String withoutPowers(String term) {
    return POWER
        .matcher(term)
        .replaceAll(
            power ->
                power.group(1)
                    + ("*" + power.group(1)).repeat(Integer.parseInt(power.group(2)) - 1));
  }

  private static List<String> lines(String resource) {
    try (InputStream in = Sample.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

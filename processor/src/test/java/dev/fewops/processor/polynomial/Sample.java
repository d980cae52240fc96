package dev.fewops.processor.polynomial;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Notation;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * An expanded polynomial from the test resources, and the operations that FORM leaves of it.
 *
 * @param formO2 at FORM's level O2
 * @param formBest at the best of its four levels
 */
record Sample(String name, int formO2, int formBest) {
  private static final Pattern POWER = Pattern.compile("(\\w+)\\^(\\d+)");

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

package dev.fewops.processor.report;

import java.util.ArrayList;
import java.util.List;

/** The markup for a piece of Java: plain text with line numbers, which the page's script colors. */
final class CodeView {
  /** What is shown of a method. The rest is in its file. */
  private static final int MOST_LINES = 400;

  private static final int MOST_CHARACTERS = 40_000;

  private CodeView() {}

  /**
   * @param text with no indentation before its first line
   * @param marked the number of a line to point out, or 0
   */
  static String of(String text, int firstLine, int marked) {
    List<String> lines = unindented(text);
    StringBuilder html = new StringBuilder(Html.fill("<pre data-line=\"{}\">", firstLine));
    int room = MOST_CHARACTERS;
    int shown = 0;
    for (; shown < Math.min(lines.size(), MOST_LINES) && room > 0; shown++) {
      String line = lines.get(shown);
      String part = line.length() <= room ? line : line.substring(0, room) + "…";
      html.append(Html.fill(firstLine + shown == marked ? "<mark>{}</mark>" : "{}", part + "\n"));
      room -= line.length();
    }
    html.append("</pre>");
    if (shown < lines.size()) {
      html.append(Html.fill("<p>And {} more lines.</p>", lines.size() - shown));
    }
    return html.toString();
  }

  private static List<String> unindented(String text) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    int indent =
        lines.stream()
            .skip(1)
            .filter(line -> !line.isBlank())
            .mapToInt(line -> line.length() - line.stripLeading().length())
            .min()
            .orElse(0);
    for (int i = 1; i < lines.size(); i++) {
      lines.set(i, lines.get(i).isBlank() ? "" : lines.get(i).substring(indent));
    }
    return lines;
  }
}

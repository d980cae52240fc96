package dev.fewops.processor.emit;

import java.util.ArrayList;
import java.util.List;

/** Lines of source in the making. It indents by the braces that end and begin lines, and wraps. */
final class Page {
  private static final int WIDTH = 100;
  private static final int SHORTEST_PIECE = 24;

  /** A finished line, and the line of the user's source that it stands for, or 0. */
  record Line(String text, int origin) {}

  private final List<Line> lines = new ArrayList<>();
  private final StringBuilder current = new StringBuilder();
  private final boolean keepsBlankLines;
  private int depth = 1;
  private int origin;

  /** A page for members of a class. Unless it keeps blank lines, breaks in a row count as one. */
  Page(boolean keepsBlankLines) {
    this.keepsBlankLines = keepsBlankLines;
  }

  List<Line> lines() {
    return lines;
  }

  int origin() {
    return origin;
  }

  /** Says which line of the user's source the text from here on stands for. */
  void standFor(int line) {
    origin = line;
  }

  void indent(int levels) {
    depth += levels;
  }

  /** Appends text, in which a line break ends a line. */
  void write(String text) {
    int start = 0;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      current.append(text, start, end);
      if (current.isEmpty() && keepsBlankLines) {
        lines.add(new Line("", 0));
      }
      endLine();
      start = end + 1;
    }
    current.append(text, start, text.length());
  }

  /** Ends the line, unless it is empty. */
  void endLine() {
    String text = current.toString();
    current.setLength(0);
    if (text.isEmpty()) {
      return;
    }
    depth -= text.startsWith("}") ? 1 : 0;
    int indent = 2 * depth;
    boolean comment = text.startsWith("/");
    int start = 0;
    while (!comment && indent + text.length() - start > WIDTH) {
      int end = bestBreak(text, start, WIDTH - indent);
      if (end < 0) {
        break;
      }
      lines.add(new Line(" ".repeat(indent) + text.substring(start, end), origin));
      start = text.charAt(end) == ' ' ? end + 1 : end;
      indent = 2 * depth + 4;
    }
    lines.add(new Line(" ".repeat(indent) + text.substring(start), origin));
    depth += text.endsWith("{") ? 1 : 0;
  }

  void blankLine() {
    endLine();
    lines.add(new Line("", 0));
  }

  /** The last break in reach that is least deep in brackets and binds least, or else the first. */
  private static int bestBreak(String text, int start, int room) {
    int best = -1;
    int bestRank = Integer.MAX_VALUE;
    int nesting = 0;
    for (int i = start; i < text.length() - 1 && (best < 0 || i - start <= room); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\'') {
        for (i++; text.charAt(i) != c; i++) {
          i += text.charAt(i) == '\\' ? 1 : 0;
        }
      }
      nesting += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      int binding = c == ' ' ? binding(text, i) : c == '.' && text.startsWith(")", i - 1) ? 2 : -1;
      if (binding >= 0 && i - start >= SHORTEST_PIECE && 3 * nesting + binding <= bestRank) {
        best = i;
        bestRank = 3 * nesting + binding;
      }
    }
    return best;
  }

  /** A space is a break after a comma and before an operator. Elsewhere this gives -1. */
  private static int binding(String text, int space) {
    char next = text.charAt(space + 1);
    boolean operator = space + 2 < text.length() && text.charAt(space + 2) == ' ';
    if (text.startsWith(",", space - 1)
        || text.startsWith("&& ", space + 1)
        || text.startsWith("|| ", space + 1)
        || text.startsWith("throws ", space + 1)
        || (operator && (next == '?' || next == ':'))) {
      return 0;
    }
    return !operator ? -1 : "+-|^&".indexOf(next) >= 0 ? 1 : "*/%".indexOf(next) >= 0 ? 2 : -1;
  }
}

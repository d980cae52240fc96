package dev.fewops.processor.report;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The one way by which text gets into markup. */
final class Html {
  private Html() {}

  /** The markup, with each {@code {}} in it replaced by the next value, as text. */
  static String fill(String markup, Object... values) {
    StringBuilder html = new StringBuilder();
    int at = 0;
    for (Object value : values) {
      int hole = markup.indexOf("{}", at);
      html.append(markup, at, hole);
      value.toString().codePoints().forEach(c -> escape(c, html));
      at = hole + 2;
    }
    return html.append(markup, at, markup.length()).toString();
  }

  /** A number with a decimal point, whatever the locale. */
  static String decimal(double value, int places) {
    return new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
  }

  /**
   * No line break is left, since an {@link Entry} is one line. What cannot be seen or encoded, or
   * would reorder the text around it, is spelled as Java would spell it.
   */
  private static void escape(int c, StringBuilder html) {
    switch (c) {
      case '&' -> html.append("&amp;");
      case '<' -> html.append("&lt;");
      case '>' -> html.append("&gt;");
      case '"' -> html.append("&quot;");
      case '\n' -> html.append("&#10;");
      case '\t' -> html.append('\t');
      default -> {
        if (isVisible(c)) {
          html.appendCodePoint(c);
        } else {
          for (char unit : Character.toChars(c)) {
            html.append("\\u").append(Integer.toHexString(0x10000 + unit).substring(1));
          }
        }
      }
    }
  }

  private static boolean isVisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }
}

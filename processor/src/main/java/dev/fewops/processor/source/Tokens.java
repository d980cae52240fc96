package dev.fewops.processor.source;

/**
 * Walks over a source text one word or symbol at a time, past comments. A string or character
 * literal is one token. This is only enough to find where declarations begin and end.
 */
final class Tokens {
  private final String text;
  private int start;
  private int end;
  private int line = 1;

  /** Starts at the first token of a text whose Unicode escapes are already translated. */
  Tokens(String text) {
    this.text = text;
    advance();
  }

  /** The text with each Unicode escape replaced by its character, and each line end by LF. */
  static String translate(String raw) {
    StringBuilder out = new StringBuilder(raw.length());
    int i = 0;
    while (i < raw.length()) {
      char c = raw.charAt(i);
      if (c == '\\' && raw.startsWith("\\", i + 1)) {
        out.append("\\\\");
        i += 2;
      } else if (c == '\\' && raw.startsWith("u", i + 1)) {
        do {
          i++;
        } while (raw.startsWith("u", i));
        char escaped = (char) Integer.parseInt(raw, i, i + 4, 16);
        out.append(escaped == '\r' ? '\n' : escaped);
        i += 4;
      } else {
        out.append(c == '\r' ? '\n' : c);
        i += c == '\r' && raw.startsWith("\n", i + 1) ? 2 : 1;
      }
    }
    return withPlainNames(out.toString());
  }

  /** A soft hyphen, a zero-width joiner or the like may stand in a name, and is no part of it. */
  private static String withPlainNames(String text) {
    if (text.codePoints().noneMatch(Character::isIdentifierIgnorable)) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    int copied = 0;
    for (Tokens tokens = new Tokens(text); !tokens.atEnd(); ) {
      out.append(text, copied, tokens.start);
      copied = tokens.end;
      String token = tokens.take();
      boolean literal = token.startsWith("\"") || token.startsWith("'");
      token
          .codePoints()
          .filter(c -> literal || !Character.isIdentifierIgnorable(c))
          .forEach(out::appendCodePoint);
    }
    return out.toString();
  }

  boolean atEnd() {
    return start >= text.length();
  }

  boolean is(String token) {
    return end - start == token.length() && text.startsWith(token, start);
  }

  int offset() {
    return start;
  }

  int line() {
    return line;
  }

  /** Returns the current token and moves on. */
  String take() {
    String token = text.substring(start, end);
    advance();
    return token;
  }

  /** Moves past the current token, or past the whole group if it opens one, and says to where. */
  int skip() {
    int depth = 0;
    int reached;
    do {
      char c = atEnd() ? ' ' : text.charAt(start);
      depth += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
      reached = end;
      advance();
    } while (depth > 0 && !atEnd());
    return reached;
  }

  private void advance() {
    int next = end;
    while (next < text.length()) {
      if (Character.isWhitespace(text.charAt(next))) {
        next++;
      } else if (text.startsWith("//", next)) {
        next = after("\n", next);
      } else if (text.startsWith("/*", next)) {
        next = after("*/", next + 2);
      } else {
        break;
      }
    }
    for (int i = start; i < next; i++) {
      line += text.charAt(i) == '\n' ? 1 : 0;
    }
    start = next;
    end = atEnd() ? start : endOfToken();
  }

  private int endOfToken() {
    char first = text.charAt(start);
    int i = start;
    if (first == '"' || first == '\'') {
      String quote = text.startsWith("\"\"\"", start) ? "\"\"\"" : String.valueOf(first);
      i += quote.length();
      while (i < text.length() && !text.startsWith(quote, i)) {
        i += text.charAt(i) == '\\' ? 2 : 1;
      }
      return Math.min(i + quote.length(), text.length());
    }
    while (i < text.length() && Character.isJavaIdentifierPart(text.codePointAt(i))) {
      i += Character.charCount(text.codePointAt(i));
    }
    return Math.max(i, start + 1);
  }

  private int after(String closer, int from) {
    int index = text.indexOf(closer, from);
    return index < 0 ? text.length() : index + closer.length();
  }
}

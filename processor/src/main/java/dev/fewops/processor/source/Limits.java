package dev.fewops.processor.source;

/**
 * How large a method may be. The limits are checked on its text, before anything is built from it,
 * and lie above what javac accepts with its default stack and 64 KB of bytecode for a method.
 */
final class Limits {
  /** Words and symbols. */
  static final int MOST_TOKENS = 250_000;

  /** Parentheses, brackets and braces inside each other. */
  static final int DEEPEST = 3_000;

  private Limits() {}

  static void check(String declaration) {
    if (declaration.length() <= DEEPEST) {
      return;
    }
    int count = 0;
    int depth = 0;
    for (Tokens tokens = new Tokens(declaration); !tokens.atEnd(); tokens.take()) {
      if (++count > MOST_TOKENS) {
        throw tooLarge("over " + MOST_TOKENS + " words and symbols");
      } else if (tokens.is("(") || tokens.is("[") || tokens.is("{")) {
        if (++depth > DEEPEST) {
          throw tooLarge("brackets nested over " + DEEPEST + " deep");
        }
      } else if (tokens.is(")") || tokens.is("]") || tokens.is("}")) {
        depth--;
      }
    }
  }

  private static UnsupportedException tooLarge(String what) {
    return new UnsupportedException(Obstacle.TOO_LARGE, what, 0);
  }
}

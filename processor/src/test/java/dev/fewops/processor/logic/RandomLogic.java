package dev.fewops.processor.logic;

import java.util.Random;
import java.util.StringJoiner;

/** Bitwise formulas as Java text. */
final class RandomLogic {
  private RandomLogic() {}

  /** The sum of minterms over a, b and c that has the given truth table. */
  static String minterms(int table) {
    StringJoiner sum = new StringJoiner(" | ").setEmptyValue("0");
    for (int row = 0; row < 8; row++) {
      if ((table >> row & 1) == 1) {
        StringJoiner product = new StringJoiner(" & ", "(", ")");
        for (int i = 0; i < 3; i++) {
          product.add(((row >> i & 1) == 1 ? "" : "~") + "abc".charAt(i));
        }
        sum.add(product.toString());
      }
    }
    return sum.toString();
  }

  /** A variable's values on the 64 rows of a truth table that begin with the given one. */
  static long column(int variable, int firstRow) {
    return variable < 6
        ? ~Long.divideUnsigned(-1, (1L << (1 << variable)) + 1)
        : -(firstRow >> variable & 1);
  }

  /** A tree over v0, v1 and so on, whose operators are drawn evenly from the given ones. */
  static String formula(Random random, int operators, int variables, String symbols) {
    if (operators == 0) {
      return "v" + random.nextInt(variables);
    }
    char symbol = symbols.charAt(random.nextInt(symbols.length()));
    if (symbol == '~') {
      return "~" + formula(random, operators - 1, variables, symbols);
    }
    int left = random.nextInt(operators);
    return "("
        + formula(random, left, variables, symbols)
        + symbol
        + formula(random, operators - 1 - left, variables, symbols)
        + ")";
  }
}

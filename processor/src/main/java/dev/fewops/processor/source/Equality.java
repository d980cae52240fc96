package dev.fewops.processor.source;

import com.github.javaparser.ParseResult;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import dev.fewops.processor.source.AssumptionException.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An equality from {@code assume}, whose names and types are in order for one method. */
public record Equality(Expression whole, Expression left, Expression right) {
  private static final Pattern UNEXPECTED =
      Pattern.compile("(?:Encountered|Found)[^\"<]*(?:<EOF>|(\"(?:[^\"\\\\]|\\\\.)*\"))");

  /**
   * Reads one string, in which {@code &&} may join several equalities.
   *
   * @throws AssumptionException if it is anything else
   */
  public static List<Equality> parse(Model model, MethodBody body, String text) {
    // What is lowered from it stands for the line of the method's name.
    String padding = "\n".repeat(Math.max(0, Syntax.line(body.declaration().getName()) - 1));
    ParseResult<Expression> parsed = SourceFile.newParser().parseExpression(padding + text);
    if (!parsed.isSuccessful()) {
      throw new AssumptionException(Fault.UNPARSED, describe(parsed.getProblem(0).getMessage()));
    }
    Expression expression = parsed.getResult().orElseThrow();
    List<Equality> equalities = new ArrayList<>();
    split(expression, equalities);
    body.include(expression);
    TypeCheck check = new TypeCheck(model, body);
    for (Equality equality : equalities) {
      check.value(equality.left);
      check.value(equality.right);
    }
    return equalities;
  }

  /** This equality as it was written. */
  public String text() {
    return textOf(whole);
  }

  static String textOf(Node node) {
    return node.getTokenRange().map(Object::toString).orElseGet(node::toString);
  }

  private static void split(Expression expression, List<Equality> equalities) {
    Expression e = Syntax.bare(expression);
    if (e instanceof BinaryExpr both && both.getOperator() == BinaryExpr.Operator.AND) {
      split(both.getLeft(), equalities);
      split(both.getRight(), equalities);
    } else if (e instanceof BinaryExpr test && test.getOperator() == BinaryExpr.Operator.EQUALS) {
      equalities.add(new Equality(e, test.getLeft(), test.getRight()));
    } else if (e instanceof MethodCallExpr call
        && call.getNameAsString().equals("equals")
        && call.hasScope()
        && call.getArguments().size() == 1) {
      equalities.add(new Equality(e, call.getScope().orElseThrow(), call.getArgument(0)));
    } else {
      throw new AssumptionException(Fault.NO_EQUALITY, e);
    }
  }

  /** The parser's complaint, without its list of tokens and its place in the padded text. */
  private static String describe(String problem) {
    Matcher token = UNEXPECTED.matcher(problem);
    if (problem.startsWith("Lexical") || !token.find()) {
      return "it has a stray character or an unfinished literal";
    }
    return token.group(1) == null ? "it ends too early" : token.group(1) + " is not expected";
  }
}

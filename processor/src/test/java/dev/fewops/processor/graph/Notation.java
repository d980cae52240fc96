package dev.fewops.processor.graph;

import com.github.javaparser.StaticJavaParser;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Lets a test write terms of one domain as Java text: {@code "a*b + a*c"}. A call named after an
 * {@link Op}, such as {@code min(a, b)} or {@code transpose(a)}, is that operation. Any other call
 * is a function of {@code Math}.
 */
public final class Notation {
  private static final Map<String, Op> OPERATORS =
      Map.ofEntries(
          Map.entry("+", Op.ADD),
          Map.entry("-", Op.SUB),
          Map.entry("*", Op.MUL),
          Map.entry("/", Op.DIV),
          Map.entry("%", Op.REM),
          Map.entry("&", Op.AND),
          Map.entry("|", Op.OR),
          Map.entry("^", Op.XOR),
          Map.entry("<<", Op.SHL),
          Map.entry(">>", Op.SHR),
          Map.entry(">>>", Op.USHR),
          Map.entry("<", Op.LT),
          Map.entry("<=", Op.LE),
          Map.entry(">", Op.GT),
          Map.entry(">=", Op.GE),
          Map.entry("==", Op.EQ),
          Map.entry("!=", Op.NE));

  private final Graph graph = new Graph();
  private final Map<String, Term> inputs = new HashMap<>();
  private final Domain domain;

  public Notation(Domain domain) {
    this.domain = domain;
  }

  /** The operations in a formula, with shared work counted once and a change of sign free. */
  public static int operations(Formula formula) {
    return (int) formula.terms().stream().filter(t -> !t.isLeaf() && t.op() != Op.NEG).count();
  }

  public Graph graph() {
    return graph;
  }

  /** A formula with one result for each text. */
  public Formula formula(String... texts) {
    return new Formula(graph, Arrays.stream(texts).map(this::term).toList());
  }

  public Term term(String text) {
    return term(StaticJavaParser.<Expression>parseExpression(text));
  }

  private Term term(Expression e) {
    if (e instanceof EnclosedExpr enclosed) {
      return term(enclosed.getInner());
    } else if (e instanceof BinaryExpr binary) {
      Op op = OPERATORS.get(binary.getOperator().asString());
      return graph.apply(op, term(binary.getLeft()), term(binary.getRight()));
    } else if (e instanceof UnaryExpr unary) {
      Op op = unary.getOperator() == UnaryExpr.Operator.MINUS ? Op.NEG : Op.NOT;
      return graph.apply(op, term(unary.getExpression()));
    } else if (e instanceof BooleanLiteralExpr truth) {
      return graph.constant(Domains.BOOLEAN, Constant.of(truth.getValue()));
    } else if (e instanceof LiteralStringValueExpr literal) {
      String digits = literal.getValue();
      Object value =
          domain.carrier().isFloating() ? Double.valueOf(digits) : new BigInteger(digits);
      return graph.constant(domain, Constant.of(value));
    } else if (e instanceof MethodCallExpr call) {
      return call(call.getNameAsString(), call.getArguments().stream().map(this::term).toList());
    }
    return inputs.computeIfAbsent(e.asNameExpr().toString(), name -> graph.input(domain, name));
  }

  private Term call(String name, List<Term> operands) {
    Op op =
        Arrays.stream(Op.values())
            .filter(candidate -> candidate.name().equals(name.toUpperCase(Locale.ROOT)))
            .findFirst()
            .orElse(Op.CALL);
    boolean library = op == Op.CALL || (op == Op.POW && domain.carrier().isFloating());
    Function function = library ? new Function("java.lang.Math", name, 50) : null;
    return graph.apply(op, domain, function, operands);
  }
}

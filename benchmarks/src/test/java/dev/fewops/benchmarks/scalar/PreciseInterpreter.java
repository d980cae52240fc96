package dev.fewops.benchmarks.scalar;

import com.github.javaparser.StaticJavaParser;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.Statement;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.apache.commons.math3.dfp.DfpMath;

/** Runs the source of the suite's floating-point formulas with 48 decimal digits. */
final class PreciseInterpreter {
  private static final DfpField FIELD = new DfpField(48);
  private static final Path SOURCES = Path.of("src/main/java/dev/fewops/benchmarks/scalar");

  private final CompilationUnit file;
  private final String method;

  /** Reads a method, given as {@code Class.method}. */
  PreciseInterpreter(String name) throws IOException {
    int dot = name.indexOf('.');
    file = StaticJavaParser.parse(SOURCES.resolve(name.substring(0, dot) + ".java"));
    method = name.substring(dot + 1);
  }

  static Dfp precise(double value) {
    return FIELD.newDfp(new BigDecimal(value).toPlainString());
  }

  /** What the method returns, or else what it writes to its last parameter, in order. */
  List<Dfp> results(double[] arguments) {
    List<Dfp> values = new ArrayList<>();
    for (double argument : arguments) {
      values.add(precise(argument));
    }
    return run(method, values);
  }

  private List<Dfp> run(String name, List<Dfp> arguments) {
    MethodDeclaration declaration = file.getType(0).getMethodsByName(name).get(0);
    Map<String, Dfp> variables = new HashMap<>();
    Parameter first = declaration.getParameter(0);
    for (int i = 0; i < arguments.size(); i++) {
      variables.put(
          first.getType().isArrayType()
              ? first.getName() + "[" + i + "]"
              : declaration.getParameter(i).getNameAsString(),
          arguments.get(i));
    }
    List<Dfp> results = new ArrayList<>();
    for (Statement statement : declaration.getBody().orElseThrow().getStatements()) {
      if (statement.isReturnStmt()) {
        results.add(value(statement.asReturnStmt().getExpression().orElseThrow(), variables));
      } else if (statement.asExpressionStmt().getExpression() instanceof AssignExpr store) {
        results.add(value(store.getValue(), variables));
      } else {
        for (VariableDeclarator local : statement.findAll(VariableDeclarator.class)) {
          variables.put(
              local.getNameAsString(), value(local.getInitializer().orElseThrow(), variables));
        }
      }
    }
    return results;
  }

  private Dfp value(Expression e, Map<String, Dfp> variables) {
    if (e instanceof EnclosedExpr enclosed) {
      return value(enclosed.getInner(), variables);
    } else if (e instanceof UnaryExpr minus) {
      return value(minus.getExpression(), variables).negate();
    } else if (e instanceof LiteralStringValueExpr literal) {
      return precise(Double.parseDouble(literal.getValue()));
    } else if (e instanceof BinaryExpr binary) {
      Dfp left = value(binary.getLeft(), variables);
      Dfp right = value(binary.getRight(), variables);
      return switch (binary.getOperator()) {
        case PLUS -> left.add(right);
        case MINUS -> left.subtract(right);
        case MULTIPLY -> left.multiply(right);
        case DIVIDE -> left.divide(right);
        case LESS -> left.lessThan(right) ? FIELD.getOne() : FIELD.getZero();
        default -> throw new IllegalArgumentException(e.toString());
      };
    } else if (e instanceof ConditionalExpr choice) {
      boolean holds = !value(choice.getCondition(), variables).isZero();
      return value(holds ? choice.getThenExpr() : choice.getElseExpr(), variables);
    } else if (e instanceof MethodCallExpr call) {
      return call(
          call.getNameAsString(),
          call.getArguments().stream().map(argument -> value(argument, variables)).toList());
    } else if (e instanceof ArrayAccessExpr element) {
      return variables.get(element.getName() + "[" + element.getIndex() + "]");
    }
    return e.isFieldAccessExpr() && e.asFieldAccessExpr().getNameAsString().equals("PI")
        ? precise(Math.PI)
        : variables.get(e.asNameExpr().getNameAsString());
  }

  private Dfp call(String name, List<Dfp> arguments) {
    Dfp x = arguments.get(0);
    return switch (name) {
      case "abs" -> x.abs();
      case "sqrt" -> x.sqrt();
      case "exp" -> DfpMath.exp(x);
      case "log" -> DfpMath.log(x);
      case "sin" -> DfpMath.sin(x);
      case "cos" -> DfpMath.cos(x);
      case "tan" -> DfpMath.tan(x);
      case "pow" -> {
        Dfp exponent = arguments.get(1);
        yield exponent.equals(exponent.rint())
            ? DfpMath.pow(x, exponent.intValue())
            : DfpMath.pow(x, exponent);
      }
      default -> run(name, arguments).get(0);
    };
  }
}

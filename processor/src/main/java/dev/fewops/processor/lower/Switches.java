package dev.fewops.processor.lower;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.RecordPatternExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.nodeTypes.SwitchNode;
import com.github.javaparser.ast.stmt.SwitchEntry;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Code.Impact;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Precedence;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.source.Meaning;
import dev.fewops.processor.source.Members;
import dev.fewops.processor.source.Obstacle;
import dev.fewops.processor.source.Syntax;
import dev.fewops.processor.source.UnsupportedException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Lowers {@code switch} statements and expressions, and patterns. */
final class Switches {
  private final Frame frame;
  private final IdentityHashMap<SwitchExpr, Boolean> narrow = new IdentityHashMap<>();

  Switches(Frame frame) {
    this.frame = frame;
  }

  Code quote(SwitchNode node) {
    TypeMirror selector = frame.type(node.getSelector());
    List<Object> pieces = new ArrayList<>();
    pieces.add(
        Code.of("switch (", frame.quoter.operand(node.getSelector(), Precedence.ANY), ") {"));
    for (SwitchEntry entry : node.getEntries()) {
      pieces.add(Code.of("\n", frame.quoter.deferred(() -> labels(entry, selector))));
      if (entry.getType() == SwitchEntry.Type.STATEMENT_GROUP) {
        pieces.add(
            Code.of(
                ":",
                frame.quoter.nested(
                    Block.Kind.CASE, () -> frame.statements.lower(entry.getStatements()))));
      } else {
        pieces.add(
            Code.of(
                " -> ",
                frame.quoter.nested(
                    Block.Kind.PLAIN, () -> rule(entry, node instanceof Expression))));
      }
    }
    pieces.add("\n}");
    // What a switch expression does is in its blocks, but operands after it must still wait.
    return Code.of(pieces.toArray())
        .raisedTo(node instanceof Expression ? Impact.ANY : Impact.READS);
  }

  private void rule(SwitchEntry entry, boolean yields) {
    if (yields && entry.getType() == SwitchEntry.Type.EXPRESSION) {
      Expression e = entry.getStatement(0).asExpressionStmt().getExpression();
      frame.at(e);
      Code value = frame.quoter.complete(() -> yielded(e));
      frame.steps.add(new Step.Jump(Code.of("yield ", value, ";"), false, frame.steps.line()));
    } else {
      frame.statements.lowerBody(entry.getStatement(0));
    }
  }

  /**
   * A result of a switch expression. An {@code int} beside a narrower result goes through a
   * variable: if it were found to be a constant, the whole switch would take the narrower type.
   */
  Code yielded(Expression e) {
    Code code = frame.quoter.operand(e, Precedence.ANY);
    TypeMirror type = frame.type(e);
    if (type == null
        || type.getKind() != TypeKind.INT
        || frame.body.constants().value(e) != null
        || !hasNarrowResult(Syntax.switchAround(e))) {
      return code;
    }
    Local result = new Local("result", Code.of("int"), Local.Origin.ADDED);
    frame.steps.add(new Step.Declare(result, frame.steps.line()));
    frame.steps.add(new Step.Store(result, code, frame.steps.line()));
    return result.mention();
  }

  private boolean hasNarrowResult(SwitchExpr choice) {
    return narrow.computeIfAbsent(
        choice, key -> Syntax.results(key).stream().anyMatch(this::mayBeNarrow));
  }

  private boolean mayBeNarrow(Expression e) {
    TypeKind kind = frame.body.typer().unboxed(e);
    return kind == TypeKind.BYTE
        || kind == TypeKind.SHORT
        || kind == TypeKind.CHAR
        || frame.body.typer().type(e) == null;
  }

  private Code labels(SwitchEntry entry, @Nullable TypeMirror selector) {
    if (entry.getLabels().isEmpty()) {
      return Code.of("default");
    }
    List<Code> labels = new ArrayList<>();
    entry.getLabels().forEach(label -> labels.add(label(label, selector)));
    Code guard =
        entry
            .getGuard()
            .map(e -> Code.of(" when ", frame.quoter.operand(e, Precedence.ANY)))
            .orElse(Code.EMPTY);
    return Code.of("case ", Code.join(", ", labels), entry.isDefault() ? ", default" : "", guard);
  }

  private Code label(Expression label, @Nullable TypeMirror selector) {
    if (label.isComponentPatternExpr()) {
      return pattern(label);
    }
    if (label.isNameExpr()) {
      // The name of an enum's constant is looked up in the enum, whatever it means around here.
      Meaning meaning = frame.body.resolver().meaning(label);
      boolean constant =
          meaning instanceof Meaning.Variable
              || (meaning instanceof Meaning.Field field
                  && field.element().getConstantValue() != null);
      boolean onEnum =
          selector != null
              && selector.getKind() == TypeKind.DECLARED
              && Members.element(selector).getKind() == ElementKind.ENUM;
      if (constant && selector == null) {
        throw new UnsupportedException(
            Obstacle.CONSTRUCT, "the label " + label + " for a selector of inferred type", label);
      } else if (onEnum || !constant) {
        return Code.of(label.asNameExpr().getNameAsString());
      }
    }
    return frame.quoter.operand(label, Precedence.OR);
  }

  Code pattern(Expression pattern) {
    if (pattern instanceof TypePatternExpr variable) {
      return frame.declaration(variable);
    } else if (pattern instanceof RecordPatternExpr record) {
      List<Code> components = record.getPatternList().stream().map(this::pattern).toList();
      return Code.of(frame.quoter.type(record.getType()), "(", Code.join(", ", components), ")")
          .raisedTo(Impact.ANY);
    }
    return Code.of("_");
  }
}

package dev.fewops.processor.emit;

import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.ir.Algebra;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Precedence;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.schedule.Phrasing;
import dev.fewops.processor.schedule.Phrasing.Phrase;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Prints the statements of one method, and names its variables. */
final class BodyPrinter {
  private final Page page;
  private final Map<Domain, Algebra> algebras;
  private final Function<Code.Part, String> outsideNames;
  private final Names names;
  private final Phrasing phrasing;
  private final Map<Object, String> variables = new HashMap<>();
  private final Set<Value> printed = new HashSet<>();

  /**
   * @param names the method's names so far, to which its variables are added
   * @param outsideNames names the classes and methods that the body mentions
   */
  BodyPrinter(
      Page page,
      Block body,
      Map<Domain, Algebra> algebras,
      Names names,
      Function<Code.Part, String> outsideNames) {
    this.page = page;
    this.algebras = algebras;
    this.names = names;
    this.outsideNames = outsideNames;
    this.phrasing = new Phrasing(body);
    body.forEachStep(
        step -> {
          step.code().parts(Code.Mention.class).forEach(mention -> reserve(mention.local()));
          if (step instanceof Step.Declare declare) {
            reserve(declare.local());
          }
        });
  }

  void reserve(Local local) {
    if (local.origin() != Local.Origin.ADDED) {
      names.reserve(local.name());
    }
  }

  void print(Code code) {
    for (Code.Part part : code.parts()) {
      if (part instanceof Code.Text text) {
        page.write(text.text());
      } else if (part instanceof Code.Hole hole) {
        print(hole.value().current(), hole.precedence());
      } else if (part instanceof Code.Mention mention) {
        page.write(name(mention.local()));
      } else if (part instanceof Block block) {
        print(block, null);
      } else {
        page.write(outsideNames.apply(part));
      }
    }
  }

  private void print(Value value, Precedence needed) {
    Step folded = phrasing.folded(value);
    Local holder = phrasing.holder(value);
    Constant constant = value.constant();
    Code spelling = value.spelling();
    if (spelling != null) {
      print(spelling);
    } else if (constant != null) {
      Code literal =
          ConstantSyntax.of(
              constant, Objects.requireNonNull(value.domain()).carrier(), value.type());
      boolean unary =
          literal.parts().get(0) instanceof Code.Text first
              && "-(".indexOf(first.text().charAt(0)) >= 0;
      print(new OperationSyntax(literal, unary ? Precedence.UNARY : Precedence.PRIMARY), needed);
    } else if (folded != null && printed.add(value)) {
      print(expression(folded), needed);
    } else if (holder != null) {
      page.write(name(holder));
    } else {
      page.write(Objects.requireNonNull(variables.get(value), "a value is used before it is made"));
    }
  }

  private void print(OperationSyntax expression, Precedence needed) {
    boolean parenthesized = expression.precedence().compareTo(needed) < 0;
    print(parenthesized ? Code.of("(", expression.code(), ")") : expression.code());
  }

  private OperationSyntax expression(Step step) {
    if (step instanceof Step.Compute compute) {
      return OperationSyntax.of(compute, algebras);
    } else if (step instanceof Step.Branch choice) {
      return OperationSyntax.of(choice);
    } else if (step instanceof Step.Load load) {
      return new OperationSyntax(load.local().mention(), Precedence.PRIMARY);
    }
    return new OperationSyntax(step.code(), ((Step.Evaluate) step).precedence());
  }

  /** Prints a block. If it ends in a yield, that goes to the named variable or else is returned. */
  private void print(Block block, @Nullable String target) {
    List<Phrase> phrases = phrasing.of(block);
    int origin = page.origin();
    boolean braced = block.kind() != Block.Kind.CASE;
    if (block.kind() == Block.Kind.LAMBDA
        && phrases.size() == 1
        && phrases.get(0).step() instanceof Step.Yield only) {
      print(only.code());
      return;
    }
    page.write(braced ? "{\n" : "\n");
    page.indent(braced ? 0 : 1);
    for (Phrase phrase : phrases) {
      page.standFor(phrase.line());
      print(phrase, target);
      page.endLine();
    }
    page.indent(braced ? 0 : -1);
    page.write(braced ? "}" : "");
    page.standFor(origin);
  }

  private void print(Phrase phrase, @Nullable String target) {
    Step step = phrase.step();
    Value result = step.result();
    if (step instanceof Step.Branch branch && !phrasing.isExpression(branch)) {
      if (result != null) {
        print(Code.of(result.type(), " " + declare(result) + ";\n"));
      }
      print(branch, result == null ? null : variables.get(result));
    } else if (result != null) {
      print(Code.of(result.type(), " " + declare(result) + " = ", expression(step).code(), ";"));
    } else if (step instanceof Step.Declare declare) {
      print(Code.of(declaration(declare.local()), ";"));
    } else if (step instanceof Step.Store store) {
      Local local = store.local();
      print(
          Code.of(
              phrase.declares() ? declaration(local) : local.target(), " = ", store.code(), ";"));
    } else if (step instanceof Step.NullCheck check) {
      print(
          Code.of(Code.TypeName.of("java.util.Objects"), ".requireNonNull(", check.value(), ");"));
    } else if (step instanceof Step.Yield) {
      print(Code.of(target == null ? "return " : target + " = ", step.code(), ";"));
    } else {
      print(Code.of(step.code(), step instanceof Step.Evaluate ? ";" : ""));
    }
  }

  private void print(Step.Branch branch, @Nullable String target) {
    print(Code.of("if (", branch.code(), ") "));
    print(branch.then(), target);
    List<Phrase> otherwise = phrasing.of(branch.otherwise());
    if (otherwise.size() == 1
        && otherwise.get(0).step() instanceof Step.Branch next
        && next.result() == null) {
      page.standFor(otherwise.get(0).line());
      page.write(" else ");
      print(next, null);
    } else if (!otherwise.isEmpty()) {
      page.write(" else ");
      print(branch.otherwise(), target);
    }
  }

  private static Code declaration(Local local) {
    return Code.of(
        local.origin() == Local.Origin.SOURCE_FINAL ? "final " : "",
        local.type(),
        " ",
        local.target());
  }

  private String declare(Value value) {
    String name = value.name();
    return variables.computeIfAbsent(
        value, key -> names.claim(name != null ? name : Names.variable(value.hint())));
  }

  private String name(Local local) {
    return local.origin() == Local.Origin.ADDED
        ? variables.computeIfAbsent(local, key -> names.claim(Names.variable(local.name())))
        : local.name();
  }
}

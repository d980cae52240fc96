package dev.fewops.processor.lower;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.expr.SuperExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Place;
import dev.fewops.processor.ir.Precedence;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.source.Nesting;
import dev.fewops.processor.source.Obstacle;
import dev.fewops.processor.source.UnsupportedException;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Stands in for {@code this} and {@code Outer.this}, which a static method does not have. */
final class Receivers {
  private final Frame frame;
  private @Nullable Local local;
  private @Nullable Value value;

  Receivers(Frame frame) {
    this.frame = frame;
  }

  /** Says where {@code this} is: a variable for syntax to mention, and the value in it. */
  void bind(Local variable, Value content) {
    local = variable;
    value = content;
  }

  /** The class whose instance a {@code this} or {@code super} is. */
  TypeElement site(Expression thisOrSuper) {
    Optional<Name> qualifier =
        thisOrSuper instanceof ThisExpr self
            ? self.getTypeName()
            : ((SuperExpr) thisOrSuper).getTypeName();
    return qualifier
        .map(frame.body.resolver()::classNamed)
        .filter(named -> thisOrSuper.isThisExpr() || !named.getKind().isInterface())
        .orElseGet(this::own);
  }

  /** The instance of a class around the method, as an operand. */
  Code operand(TypeElement site) {
    return frame.quoter.isDeferring()
        ? mention(site)
        : Code.of(new Code.Hole(value(site), Precedence.PRIMARY));
  }

  /** The same, as syntax without holes. */
  Code mention(TypeElement site) {
    if (local == null) {
      throw missing(site);
    }
    Code code = local.mention();
    for (TypeElement inner : classesInside(site)) {
      code = Code.of(frame.accessors.outer(inner), "(", code, ")");
    }
    return code;
  }

  /** The same, as a value. */
  Value value(TypeElement site) {
    Value instance = value;
    if (instance == null) {
      throw missing(site);
    }
    for (TypeElement inner : classesInside(site)) {
      Place place = new Place(inner.getQualifiedName() + ".this", List.of(instance));
      instance =
          frame.steps.evaluate(
              frame.steps.newValue(Nesting.owner(inner).asType()).hinted("outer"),
              Code.of(frame.accessors.outer(inner), "(", instance, ")"),
              Precedence.PRIMARY,
              new Effect.Read(place, true, false));
    }
    return instance;
  }

  private List<TypeElement> classesInside(TypeElement site) {
    List<TypeElement> classes = Nesting.classes(own());
    if (!classes.contains(site)) {
      throw missing(site);
    }
    return classes.subList(0, classes.indexOf(site));
  }

  private TypeElement own() {
    return Nesting.owner(frame.body.element());
  }

  private static UnsupportedException missing(TypeElement site) {
    return new UnsupportedException(Obstacle.CONSTRUCT, site.getSimpleName() + ".this here", 0);
  }
}

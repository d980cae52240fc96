package dev.fewops.processor.lower;

import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.source.Annotation;
import dev.fewops.processor.source.Call;
import dev.fewops.processor.source.Meaning;
import dev.fewops.processor.source.MethodBody;
import dev.fewops.processor.source.Model;
import dev.fewops.processor.source.Nesting;
import dev.fewops.processor.source.Syntax;
import dev.fewops.processor.source.UnsupportedException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * What calling a method does. That is known for some libraries, for methods marked {@code @Pure},
 * and for those in the caller's own file that cannot be overridden. A body in another file is never
 * read: an incremental build could change it without compiling the caller again.
 */
public final class Callees {
  /** What a call is assumed to cost when its body cannot be seen. */
  static final double UNSEEN_COST = 50;

  private static final Survey OPAQUE = new Survey(Effect.Plain.ANY, null, null);

  /**
   * What a body turned out to do.
   *
   * @param formula the body, if it is arithmetic that leads to one final {@code return}
   * @param returned the field, if the body does nothing but return one of its own object
   */
  private record Survey(
      Effect effect, @Nullable MethodBody formula, @Nullable VariableElement returned) {}

  private final Model model;
  private final Predicate<ExecutableElement> isStrict;
  private final Map<ExecutableElement, Survey> surveys = new HashMap<>();
  private final Growth growth = new Growth();

  /** For the marked methods of one file. {@code isStrict} says which keep every bit. */
  public Callees(Model model, Predicate<ExecutableElement> isStrict) {
    this.model = model;
    this.isStrict = isStrict;
  }

  static boolean isOverridable(ExecutableElement method, TypeElement site) {
    Set<Modifier> modifiers = method.getModifiers();
    return !modifiers.contains(Modifier.STATIC)
        && !modifiers.contains(Modifier.PRIVATE)
        && !modifiers.contains(Modifier.FINAL)
        && !site.getModifiers().contains(Modifier.FINAL);
  }

  Effect effect(Call.Target target, MethodBody caller, DeclaredAlgebras declared) {
    ExecutableElement method = target.element();
    Effect effect = Libraries.effect(method);
    if (effect != null) {
      return effect;
    }
    effect = survey(target, caller).effect;
    if (effect.writes() && Annotation.on(method, "dev.fewops.Pure") != null) {
      effect = new Effect.Query(null, UNSEEN_COST);
    }
    AlgebraDeclaration result = declared.of(method.getReturnType());
    boolean immutable =
        Libraries.isImmutable(method.getReturnType()) || (result != null && result.isImmutable());
    boolean shareable = immutable && !throwsChecked(model, method);
    return effect.writes() || shareable ? effect : Effect.Plain.INSPECTS;
  }

  /** The body to lower in place of a call, if that is allowed. A strict one keeps its laws. */
  @Nullable MethodBody bodyToInline(Call.Target target, MethodBody caller, boolean strictCaller) {
    ExecutableElement method = target.element();
    MethodBody formula = survey(target, caller).formula;
    boolean generic =
        !method.getTypeParameters().isEmpty()
            || !model.types().isSameType(method.getReturnType(), target.type().getReturnType());
    return formula == null
            || generic
            || throwsChecked(model, method)
            || (!strictCaller && isStrict.test(method))
        ? null
        : formula;
  }

  /** The field that a getter returns. */
  @Nullable VariableElement fieldReturnedBy(Call.Target target, MethodBody caller) {
    return throwsChecked(model, target.element()) ? null : survey(target, caller).returned;
  }

  private Survey survey(Call.Target target, MethodBody caller) {
    ExecutableElement method = target.element();
    if (method.getKind() != ElementKind.METHOD
        || method.getReturnType().getKind() == TypeKind.VOID
        || method.getModifiers().contains(Modifier.SYNCHRONIZED)
        || isOverridable(method, target.site())
        || !model.shareFile(method, caller.element())
        || (Nesting.isStatic(method) && caller.mayInitialize(Nesting.owner(method)))) {
      return OPAQUE;
    }
    if (!surveys.containsKey(method)) {
      // A recursive call finds this entry, and counts as an effect.
      surveys.put(method, OPAQUE);
      try {
        MethodBody body = caller.file().bodyOf(method);
        surveys.put(method, body != null ? survey(body) : implicitAccessor(method));
      } catch (UnsupportedException e) {
        return OPAQUE;
      }
    }
    return Objects.requireNonNull(surveys.get(method));
  }

  private Survey survey(MethodBody body) {
    Block block = Lowering.survey(model, body, this).routine().body();
    Tally tally = new Tally();
    block.forEachStep(tally::add);
    if (tally.writes()) {
      return OPAQUE;
    }
    Effect effect = tally.effect();
    List<Statement> statements = body.statements().getStatements();
    // A lambda could not capture the caller's variables in place of the helper's.
    boolean captures =
        body.statements().stream()
            .anyMatch(n -> n instanceof LambdaExpr || n instanceof MethodReferenceExpr);
    if (!tally.isLinear()
        || captures
        || !(statements.get(statements.size() - 1) instanceof ReturnStmt last)) {
      return new Survey(effect, null, null);
    }
    boolean getter =
        statements.size() == 1
            && body.element().getParameters().isEmpty()
            && !Nesting.isStatic(body.element());
    if (getter
        && body.resolver().meaning(Syntax.bare(last.getExpression().orElseThrow()))
            instanceof Meaning.Field field
        && (field.receiver() == null || field.receiver().isThisExpr())
        && field.site().equals(Nesting.owner(body.element()))
        && !Nesting.isStatic(field.element())
        && model.types().isSameType(field.type(), body.element().getReturnType())) {
      return new Survey(effect, null, field.element());
    }
    return new Survey(effect, growth.admits(body) ? body : null, null);
  }

  private static Survey implicitAccessor(ExecutableElement method) {
    TypeElement owner = Nesting.owner(method);
    if (owner.getRecordComponents().stream()
        .map(RecordComponentElement::getAccessor)
        .anyMatch(method::equals)) {
      for (VariableElement field : ElementFilter.fieldsIn(owner.getEnclosedElements())) {
        if (field.getSimpleName().equals(method.getSimpleName())) {
          return new Survey(new Effect.Pure(true, 0), null, field);
        }
      }
    }
    return OPAQUE;
  }

  /** Such a call has to stay, or a handler for its exception would no longer compile. */
  static boolean throwsChecked(Model model, ExecutableElement method) {
    return method.getThrownTypes().stream()
        .anyMatch(
            thrown ->
                !isA(model, thrown, "java.lang.RuntimeException")
                    && !isA(model, thrown, "java.lang.Error"));
  }

  private static boolean isA(Model model, TypeMirror type, String ancestor) {
    return model
        .types()
        .isSubtype(type, Objects.requireNonNull(model.typeNamed(ancestor)).asType());
  }
}

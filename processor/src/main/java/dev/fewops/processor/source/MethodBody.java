package dev.fewops.processor.source;

import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** A parsed method, and the ways to ask what its syntax means. All of them work on demand. */
public final class MethodBody {
  private static final String EXTENSIONS = "lombok.experimental.ExtensionMethod";

  private final Model model;
  private final SourceFile file;
  private final ExecutableElement element;
  private final MethodDeclaration declaration;
  private final String text;
  private final Visibility visibility;
  private final Scope scope;
  private final Resolver resolver;
  private final Typer typer;
  private final Variables variables;
  private final ConstantExpressions constants;
  private @Nullable Bindings bindings;

  MethodBody(
      Model model,
      SourceFile file,
      ExecutableElement element,
      MethodDeclaration declaration,
      String text) {
    this.model = model;
    this.file = file;
    this.element = element;
    this.declaration = declaration;
    this.text = text;
    this.visibility = model.visibility(Nesting.owner(element));
    this.scope = new Scope(model, file.outline(), element, visibility);
    this.resolver = new Resolver(model, this);
    this.typer = new Typer(model, this);
    this.variables = new Variables(model, this);
    this.constants = new ConstantExpressions(this);
  }

  public SourceFile file() {
    return file;
  }

  public ExecutableElement element() {
    return element;
  }

  public MethodDeclaration declaration() {
    return declaration;
  }

  /** The declaration as the file has it. */
  public String text() {
    return text;
  }

  /** The statements, if they are the whole truth about the method and can be understood. */
  public BlockStmt statements() {
    bindings();
    return declaration.getBody().orElseThrow();
  }

  /** Lets an expression from outside the body be resolved as if it stood at the body's start. */
  public void include(Expression expression) {
    bindings().include(expression);
  }

  public Visibility visibility() {
    return visibility;
  }

  public Scope scope() {
    return scope;
  }

  public Resolver resolver() {
    return resolver;
  }

  public Typer typer() {
    return typer;
  }

  public Variables variables() {
    return variables;
  }

  public ConstantExpressions constants() {
    return constants;
  }

  /** Whether using a static member of a class may run code that this method has not run already. */
  public boolean mayInitialize(TypeElement type) {
    TypeElement own = Nesting.owner(element);
    boolean done =
        type.equals(own)
            || (!type.getKind().isInterface() && model.members().isSubclass(own, type));
    if (done || Nesting.packageName(type).startsWith("java.")) {
      return false;
    }
    return !model.shareFile(type, own)
        || file.runsCodeToInitialize(type)
        || model.members().lineage(type).stream()
            .anyMatch(above -> !above.equals(type) && mayInitialize(above));
  }

  Bindings bindings() {
    if (bindings == null) {
      refuseLombok();
      bindings = new Bindings(declaration, scope);
    }
    return bindings;
  }

  private void refuseLombok() {
    if (!file.usesLombok() && !text.contains("lombok.")) {
      return;
    }
    for (TypeElement around : Nesting.classes(element)) {
      for (AnnotationMirror mirror : around.getAnnotationMirrors()) {
        if (Primitives.className(mirror.getAnnotationType()).equals(EXTENSIONS)) {
          throw new UnsupportedException(Obstacle.REWRITTEN_BY_LOMBOK, EXTENSIONS, 0);
        }
      }
    }
    declaration.walk(
        node -> {
          String name = "";
          if (node instanceof AnnotationExpr annotation) {
            name = annotation.getNameAsString();
          } else if (node instanceof ClassOrInterfaceType type) {
            name = type.getNameWithScope();
          }
          if (scope.typeOrPackage(name) instanceof Meaning.Type type) {
            name = type.element().getQualifiedName().toString();
          }
          if (name.startsWith("lombok.")) {
            throw new UnsupportedException(Obstacle.REWRITTEN_BY_LOMBOK, name, node);
          }
        });
  }
}

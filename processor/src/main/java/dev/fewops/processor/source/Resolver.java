package dev.fewops.processor.source;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import dev.fewops.processor.source.Call.Target;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Says what the names and calls in a body refer to. */
public final class Resolver {
  private final Model model;
  private final MethodBody body;
  private final IdentityHashMap<Node, Meaning> meanings = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Call> calls = new IdentityHashMap<>();

  Resolver(Model model, MethodBody body) {
    this.model = model;
    this.body = body;
  }

  /** What an expression stands for if it is a name or a field access, and otherwise null. */
  public @Nullable Meaning meaning(Expression expression) {
    Meaning meaning = meanings.get(expression);
    if (meaning == null && expression instanceof NameExpr name) {
      Node declaration = body.bindings().declarationOf(name);
      meaning =
          declaration != null
              ? new Meaning.Variable(declaration)
              : body.scope().meaning(name.getNameAsString());
      meanings.put(expression, meaning);
    } else if (meaning == null && expression instanceof FieldAccessExpr access) {
      meaning = selected(access.getScope(), access.getNameAsString());
      meanings.put(expression, meaning);
    }
    return meaning;
  }

  /** Whether an expression before a dot names a class or a package, and so has no value. */
  public boolean isQualifier(Expression expression) {
    Meaning meaning = meaning(expression);
    return meaning instanceof Meaning.Type
        || meaning instanceof Meaning.Namespace
        || meaning instanceof Meaning.Companion;
  }

  /** The class that the {@code Outer} of {@code Outer.this} or {@code Outer.super} names. */
  public TypeElement classNamed(Name name) {
    if (typeOrPackage(name) instanceof Meaning.Type type) {
      return type.element();
    }
    throw new UnsupportedException(Obstacle.UNRESOLVED, name, name);
  }

  private Meaning typeOrPackage(Name name) {
    return name.getQualifier()
        .map(qualifier -> body.scope().memberType(typeOrPackage(qualifier), name.getIdentifier()))
        .orElseGet(() -> body.scope().typeOrPackage(name.getIdentifier()));
  }

  private Meaning selected(Expression receiver, String name) {
    if (isQualifier(receiver)) {
      return body.scope().member(Objects.requireNonNull(meaning(receiver)), name);
    }
    TypeMirror type = body.typer().type(receiver);
    if (type != null && type.getKind() == TypeKind.ARRAY) {
      return new Meaning.Length(receiver);
    }
    for (DeclaredType site : Supertypes.sites(model.types(), type)) {
      VariableElement field = model.members().field(Members.element(site), name);
      if (field != null) {
        TypeMirror fieldType = model.types().asMemberOf(site, field);
        return new Meaning.Field(field, fieldType, Members.element(site), receiver);
      }
    }
    return new Meaning.UnknownField(receiver, name);
  }

  /** What a method call invokes. */
  public Call call(MethodCallExpr call) {
    Call resolved = calls.get(call);
    if (resolved == null) {
      resolved = resolve(call);
      calls.put(call, resolved);
    }
    return resolved;
  }

  /** What a {@code new} invokes. */
  public Call call(ObjectCreationExpr creation) {
    TypeElement type = body.scope().classOf(creation.getType());
    TypeMirror created = body.typer().type(creation);
    DeclaredType site = (DeclaredType) (created != null ? created : type.asType());
    List<Target> candidates =
        targets(site, ElementFilter.constructorsIn(type.getEnclosedElements()));
    return new Call(choose(candidates, creation.getArguments()), null);
  }

  private Call resolve(MethodCallExpr call) {
    String name = call.getNameAsString();
    Expression before = call.getScope().orElse(null);
    Meaning qualifier = before != null && isQualifier(before) ? meaning(before) : null;
    List<Target> candidates = new ArrayList<>();
    if (before == null) {
      candidates.addAll(unqualified(name));
    } else if (qualifier instanceof Meaning.Type type) {
      candidates.addAll(targets((DeclaredType) type.element().asType(), name));
    } else if (qualifier instanceof Meaning.Namespace unknown) {
      throw new UnsupportedException(Obstacle.UNRESOLVED, unknown.name(), call);
    } else if (qualifier == null) {
      for (DeclaredType site : Supertypes.sites(model.types(), body.typer().type(before))) {
        candidates.addAll(targets(site, name));
      }
    }
    List<Target> targets = choose(candidates, call.getArguments());
    if (targets.isEmpty() && (before == null || qualifier instanceof Meaning.Type)) {
      throw new UnsupportedException(Obstacle.UNRESOLVED, name + "()", call);
    }
    if (before == null && passesOverImport(name, candidates, targets)) {
      throw new UnsupportedException(
          Obstacle.CONSTRUCT, "overloads imported from several classes", call);
    }
    return new Call(targets, qualifier == null ? before : null);
  }

  /** Once a name is imported by itself, javac ignores the imports with a star. ECJ may not. */
  private boolean passesOverImport(String name, List<Target> candidates, List<Target> chosen) {
    List<TypeElement> named = body.scope().importedFrom(name);
    return candidates.stream().anyMatch(target -> named.contains(target.site()))
        && chosen.stream().anyMatch(target -> !named.contains(target.site()));
  }

  private List<Target> unqualified(String name) {
    for (TypeElement site : Nesting.classes(body.element())) {
      List<Target> members = targets((DeclaredType) site.asType(), name);
      if (!members.isEmpty()) {
        return members;
      }
    }
    List<Target> imported = new ArrayList<>();
    for (String importedName : List.of(name, "*")) {
      for (TypeElement site : body.scope().importedFrom(importedName)) {
        targets((DeclaredType) site.asType(), name).stream()
            .filter(target -> Nesting.isStatic(target.element()))
            .filter(target -> body.visibility().isOpen(target.element()))
            .forEach(imported::add);
      }
    }
    return imported;
  }

  private List<Target> targets(DeclaredType site, String name) {
    TypeElement type = Members.element(site);
    List<Target> targets = targets(site, model.members().methods(type, name));
    if (type.getKind().isInterface()) {
      TypeElement object = Objects.requireNonNull(model.typeNamed("java.lang.Object"));
      for (ExecutableElement method : model.members().methods(object, name)) {
        if (body.visibility().isOpen(method)) {
          targets.add(new Target(method, (ExecutableType) method.asType(), type, false));
        }
      }
    }
    return targets;
  }

  private List<Target> targets(DeclaredType site, List<ExecutableElement> methods) {
    TypeElement type = Members.element(site);
    // Through "super", a protected member is looked up above the class that may use it.
    TypeElement own = Nesting.owner(body.element());
    TypeElement user = model.members().isSubclass(own, type) ? own : type;
    List<Target> targets = new ArrayList<>();
    for (ExecutableElement method : methods) {
      if (body.visibility().isOpen(method) || body.visibility().entitled(method, user) != null) {
        TypeMirror signature =
            Nesting.isStatic(method) ? method.asType() : model.types().asMemberOf(site, method);
        targets.add(new Target(method, (ExecutableType) signature, type, false));
      }
    }
    return targets;
  }

  private List<Target> choose(List<Target> candidates, List<Expression> arguments) {
    return Overloads.choose(
        model.types(),
        candidates,
        arguments.stream().map(a -> new Overloads.Argument(a, body.typer().type(a))).toList());
  }
}

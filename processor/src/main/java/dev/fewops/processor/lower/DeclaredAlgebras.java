package dev.fewops.processor.lower;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.ir.Algebra;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.lower.AlgebraDeclaration.Fault;
import dev.fewops.processor.source.Annotation;
import dev.fewops.processor.source.Members;
import dev.fewops.processor.source.MethodBody;
import dev.fewops.processor.source.Model;
import dev.fewops.processor.source.Nesting;
import dev.fewops.processor.source.Supertypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The declared algebras that hold in one method. Each is reached from the method's own classes or
 * from the type itself, never by a search of the build, so that an incremental build knows what
 * depends on it. The nearest declaration of a type wins.
 */
public final class DeclaredAlgebras {
  private static final String USE = AlgebraDeclaration.ANNOTATION + ".Use";

  /** Nothing is known of the operations, except that they allocate and that products cost most. */
  private static final Map<Op, Double> COSTS =
      Map.of(Op.ADD, 30.0, Op.SUB, 30.0, Op.NEG, 20.0, Op.MUL, 90.0);

  private final Model model;
  private final MethodBody body;
  private final Map<TypeElement, Optional<AlgebraDeclaration>> declarations = new HashMap<>();

  DeclaredAlgebras(Model model, MethodBody body) {
    this.model = model;
    this.body = body;
    for (TypeElement around : Nesting.classes(body.element())) {
      for (AlgebraDeclaration declaration : at(model, around, new ArrayList<>())) {
        declarations.putIfAbsent(declaration.type(), usable(declaration));
      }
    }
  }

  /** What is wrong with the {@code @Algebra} and the {@code @Algebra.Use} on a class. */
  public static List<Fault> faults(Model model, TypeElement holder) {
    List<Fault> faults = new ArrayList<>();
    at(model, holder, faults);
    return faults;
  }

  private static List<AlgebraDeclaration> at(Model model, TypeElement holder, List<Fault> faults) {
    List<AlgebraDeclaration> found = new ArrayList<>();
    AlgebraDeclaration own = AlgebraDeclaration.on(model, holder);
    if (own != null) {
      found.add(own);
      faults.addAll(own.faults());
    }
    Annotation use = Annotation.on(holder, USE);
    if (use == null) {
      return found;
    }
    for (Object value : use.values("value")) {
      AlgebraDeclaration used =
          value instanceof DeclaredType type
              ? AlgebraDeclaration.on(model, Members.element(type))
              : null;
      String fault = null;
      if (used == null) {
        fault = " has no @Algebra. Name the class on which the declaration stands.";
      } else if (!used.faults().isEmpty()) {
        fault = " has a faulty @Algebra: " + used.faults().get(0).message();
      } else if (found.stream().anyMatch(other -> other.type().equals(used.type()))) {
        fault = " declares " + used.type().getSimpleName() + " a second time. Keep one of the two.";
      } else {
        found.add(used);
      }
      if (fault != null) {
        faults.add(new Fault(use, "value", value + fault));
      }
    }
    return found;
  }

  private Optional<AlgebraDeclaration> usable(AlgebraDeclaration declaration) {
    return Optional.of(declaration).filter(d -> d.faults().isEmpty() && !mayImplement(d));
  }

  /**
   * An operation is not rewritten by its own laws, which could turn {@code add(b.negate())} into a
   * call of the very {@code subtract} that it implements.
   */
  private boolean mayImplement(AlgebraDeclaration declaration) {
    ExecutableElement method = body.element();
    TypeElement owner = Nesting.owner(method);
    boolean related =
        model.members().isSubclass(owner, declaration.type())
            || model.members().isSubclass(declaration.type(), owner);
    return related
        && (method.getModifiers().contains(Modifier.PRIVATE)
            || declaration.methods().values().stream()
                .anyMatch(operation -> operation.getSimpleName().equals(method.getSimpleName())));
  }

  /** The declaration of a type, unless that is raw or has a wildcard, and so is not one set. */
  @Nullable AlgebraDeclaration of(@Nullable TypeMirror type) {
    if (type == null || type.getKind() != TypeKind.DECLARED) {
      return null;
    }
    TypeElement element = Members.element(type);
    return declarations
        .computeIfAbsent(
            element,
            key ->
                Optional.ofNullable(AlgebraDeclaration.on(model, key))
                    .filter(declaration -> declaration.type().equals(key))
                    .flatMap(this::usable))
        .filter(
            declaration ->
                ((DeclaredType) type).getTypeArguments().size()
                        == element.getTypeParameters().size()
                    && !Supertypes.mentions(type, part -> part.getKind() == TypeKind.WILDCARD))
        .orElse(null);
  }

  /** The algebra of a type, with the operations that the companion may call. */
  @Nullable Algebra algebra(TypeMirror type, TypeCodes types) {
    AlgebraDeclaration declaration = of(type);
    if (declaration == null) {
      return null;
    }
    List<Algebra.Operation> operations = new ArrayList<>();
    declaration
        .methods()
        .forEach(
            (op, method) -> {
              if (body.visibility().isOpen(method)) {
                String name = method.getSimpleName().toString();
                operations.add(
                    new Algebra.Operation(op, name, Nesting.isStatic(method), List.of()));
              }
            });
    Code spelling = types.of(type);
    TypeElement element = declaration.type();
    return new Algebra(
        new Domain(name(spelling), Carrier.ABSTRACT, declaration.laws(), COSTS),
        new Code.TypeName(Nesting.packageName(element), Nesting.path(element)),
        declaration.isTotal(),
        operations,
        spelling);
  }

  /** Each choice of type arguments is a domain of its own. */
  private static String name(Code type) {
    StringBuilder name = new StringBuilder();
    for (Code.Part part : type.parts()) {
      name.append(
          part instanceof Code.TypeName named
              ? named.packageName() + "." + named.path()
              : ((Code.Text) part).text());
    }
    return name.toString();
  }
}

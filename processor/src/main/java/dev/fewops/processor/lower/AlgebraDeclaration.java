package dev.fewops.processor.lower;

import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.ir.MatrixLibrary;
import dev.fewops.processor.source.Annotation;
import dev.fewops.processor.source.Members;
import dev.fewops.processor.source.Model;
import dev.fewops.processor.source.Nesting;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What one {@code @Algebra} says, and what is wrong with it. */
public final class AlgebraDeclaration {
  public static final String ANNOTATION = "dev.fewops.Algebra";

  private static final Map<Op, String> MEMBERS =
      new EnumMap<>(
          Map.of(Op.ADD, "add", Op.SUB, "subtract", Op.MUL, "multiply", Op.NEG, "negate"));

  /** A misuse of one member of an annotation, in sentences that say what to do. */
  public record Fault(Annotation annotation, String member, String message) {}

  private final Model model;
  private final Annotation annotation;
  private final TypeElement type;
  private final Map<Op, ExecutableElement> methods = new EnumMap<>(Op.class);
  private final List<Fault> faults = new ArrayList<>();

  private AlgebraDeclaration(Model model, Annotation annotation) {
    this.model = model;
    this.annotation = annotation;
    Object of =
        annotation.values("of").stream().findFirst().orElse(model.types().getNoType(TypeKind.VOID));
    boolean named = of instanceof DeclaredType other && other.getKind() == TypeKind.DECLARED;
    type = named ? Members.element((DeclaredType) of) : (TypeElement) annotation.element();
    if (!named && !(of instanceof TypeMirror t && t.getKind() == TypeKind.VOID)) {
      fault("of", "of must name a class or an interface that exists.");
    } else if (isBuiltIn()) {
      fault("of", "the arithmetic of " + name() + " is built in. Remove this declaration.");
    } else {
      MEMBERS.forEach(this::findMethod);
      checkLaws();
    }
  }

  /** The declaration that stands on a class, if any. */
  public static @Nullable AlgebraDeclaration on(Model model, TypeElement holder) {
    Annotation annotation = Annotation.on(holder, ANNOTATION);
    return annotation == null ? null : new AlgebraDeclaration(model, annotation);
  }

  /** A declaration that has any is never used. */
  public List<Fault> faults() {
    return faults;
  }

  /** The type whose arithmetic this declares. */
  TypeElement type() {
    return type;
  }

  Map<Op, ExecutableElement> methods() {
    return methods;
  }

  boolean isImmutable() {
    return annotation.values("immutable").contains(true);
  }

  /** Whether an operation may run anywhere once its operands are known not to be null. */
  boolean isTotal() {
    return isImmutable() && annotation.texts("failure").contains("NEVER");
  }

  Set<Law> laws() {
    Set<Law> laws = EnumSet.noneOf(Law.class);
    if (claims("RING")) {
      laws.addAll(List.of(Law.SUMS_COMMUTE, Law.REGROUPS));
    }
    if (claims("COMMUTATIVE")) {
      laws.add(Law.PRODUCTS_COMMUTE);
    }
    if (!claims("EXACT")) {
      laws.add(Law.ROUNDS);
    } else if (isTotal()) {
      // Elsewhere a term that vanished would take its exception with it.
      laws.add(Law.CANCELS);
    }
    return laws;
  }

  private boolean claims(String law) {
    return annotation.texts("laws").contains(law);
  }

  private boolean names(String member) {
    return annotation.texts(member).stream().anyMatch(name -> !name.isEmpty());
  }

  private void checkLaws() {
    List<String> failure = annotation.texts("failure");
    if (MEMBERS.values().stream().noneMatch(this::names)) {
      fault("add", "no operation is named. Give a method for add, subtract, multiply or negate.");
    } else if (!claims("RING") && !annotation.texts("laws").isEmpty()) {
      fault("laws", annotation.texts("laws").get(0) + " builds on RING. Add RING to the laws.");
    } else if (claims("RING") && !names("add")) {
      fault("laws", "RING is about sums. Name the method for add, or remove the laws.");
    } else if (claims("COMMUTATIVE") && !names("multiply")) {
      fault("laws", "COMMUTATIVE is about products. Name the method for multiply, or remove it.");
    } else if (claims("RING") && (failure.isEmpty() || failure.contains("ANY"))) {
      fault(
          "laws",
          "no law holds for operations that may throw for any reason."
              + " Set failure to NEVER or MISMATCH if that is true, or remove the laws.");
    }
  }

  private void findMethod(Op op, String member) {
    if (!names(member)) {
      return;
    }
    String name = annotation.texts(member).get(0);
    List<ExecutableElement> named = model.members().methods(type, name);
    List<ExecutableElement> fitting = named.stream().filter(m -> takesOperands(m, op)).toList();
    // The first that no other is more specific than is the one that a call resolves to.
    ExecutableElement method =
        fitting.stream()
            .filter(one -> fitting.stream().allMatch(other -> isAsSpecific(one, other)))
            .findFirst()
            .orElse(null);
    String wanted = name() + " " + name + "(" + (op == Op.NEG ? "" : name()) + ")";
    if (named.isEmpty()) {
      fault(member, name() + " has no method " + name + ". Name one like " + wanted + ".");
    } else if (method == null || !isSame(signature(method).getReturnType(), ownType())) {
      fault(
          member,
          ("no method " + name + " has the signature " + wanted + ", or is static and takes one ")
              + (name() + " more. Name another method, or leave " + member + " out."));
    } else if (method.getModifiers().contains(Modifier.PRIVATE)) {
      fault(member, name + " is private. Make it at least package-private.");
    } else if (Callees.throwsChecked(model, method)) {
      fault(member, name + " throws a checked exception. Leave " + member + " out.");
    } else if (methods.containsValue(method)) {
      fault(member, name + " is named for two operations. Keep one of them.");
    } else {
      methods.put(op, method);
    }
  }

  private boolean takesOperands(ExecutableElement method, Op op) {
    int arity = (op == Op.NEG ? 0 : 1) + (Nesting.isStatic(method) ? 1 : 0);
    List<? extends TypeMirror> parameters = signature(method).getParameterTypes();
    return method.getTypeParameters().isEmpty()
        && parameters.size() == arity
        && parameters.stream().allMatch(p -> model.types().isSubtype(ownType(), p));
  }

  /** An instance method goes before a static one, with which it never competes for a call. */
  private boolean isAsSpecific(ExecutableElement one, ExecutableElement other) {
    if (Nesting.isStatic(one) != Nesting.isStatic(other)) {
      return Nesting.isStatic(other);
    }
    List<? extends TypeMirror> narrow = signature(one).getParameterTypes();
    List<? extends TypeMirror> wide = signature(other).getParameterTypes();
    for (int i = 0; i < narrow.size(); i++) {
      if (!model.types().isSubtype(narrow.get(i), wide.get(i))) {
        return false;
      }
    }
    return true;
  }

  private ExecutableType signature(ExecutableElement method) {
    return (ExecutableType) model.types().asMemberOf(ownType(), method);
  }

  /** ECJ does not count a generic class as the same type as that class with its own variables. */
  private DeclaredType ownType() {
    TypeMirror[] variables =
        type.getTypeParameters().stream().map(Element::asType).toArray(TypeMirror[]::new);
    if (variables.length == 0) {
      return (DeclaredType) type.asType();
    }
    return Nesting.isInner(type)
        ? model
            .types()
            .getDeclaredType((DeclaredType) Nesting.owner(type).asType(), type, variables)
        : model.types().getDeclaredType(type, variables);
  }

  private boolean isBuiltIn() {
    String home = Nesting.packageName(type);
    boolean planned =
        Set.of("SimpleMatrix", "RealMatrix", "RealVector").contains(name())
            && Stream.of(MatrixLibrary.values())
                .anyMatch(library -> library.packageName().equals(home));
    return planned || home.equals("java.lang") || Algebras.of(type.asType()) != null;
  }

  private boolean isSame(TypeMirror one, TypeMirror other) {
    return model.types().isSameType(one, other);
  }

  private String name() {
    return type.getSimpleName().toString();
  }

  private void fault(String member, String message) {
    faults.add(new Fault(annotation, member, message));
  }
}

package dev.fewops.processor.lower;

import dev.fewops.processor.ir.Accessor;
import dev.fewops.processor.ir.Accessor.JvmClass;
import dev.fewops.processor.ir.Accessor.Kind;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Header;
import dev.fewops.processor.source.Descriptors;
import dev.fewops.processor.source.Model;
import dev.fewops.processor.source.Nesting;
import dev.fewops.processor.source.Obstacle;
import dev.fewops.processor.source.UnsupportedException;
import dev.fewops.processor.source.Visibility;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Describes the accessors for members that a class may use and its companion may not. */
final class Accessors {
  private final Model model;
  private final Visibility visibility;

  Accessors(Model model, Visibility visibility) {
    this.model = model;
    this.visibility = visibility;
  }

  /** Reads or writes a field that was looked up in {@code site}. */
  Accessor field(VariableElement field, TypeElement site, boolean write) {
    TypeElement owner = entitled(field, site);
    TypeCodes types = new TypeCodes(model, visibility, owner, field);
    boolean isStatic = Nesting.isStatic(field);
    Code type =
        types.holder(
            isStatic
                ? field.asType()
                : model.types().asMemberOf((DeclaredType) owner.asType(), field));
    List<Code> parameters = new ArrayList<>();
    List<String> names = new ArrayList<>();
    if (!isStatic) {
      parameters.add(types.holder(owner.asType()));
      names.add("self");
    }
    if (write) {
      parameters.add(type);
      names.add("value");
    }
    Kind read = isStatic ? Kind.GET_STATIC : Kind.GET;
    JvmClass holder = jvm(owner);
    return new Accessor(
        write ? (isStatic ? Kind.SET_STATIC : Kind.SET) : read,
        holder,
        holder,
        field.getSimpleName().toString(),
        isProtected(field),
        types.isVeiled(owner.asType()) || types.isVeiled(field.asType()),
        Descriptors.of(model, field.asType()),
        new Header(types.typeParameters(), type, parameters, names, List.of()));
  }

  /** Reads the enclosing instance, from the field that compilers agree to keep it in. */
  Accessor outer(TypeElement inner) {
    TypeCodes types = new TypeCodes(model, visibility, inner, inner);
    TypeMirror outer = Nesting.owner(inner).asType();
    int depth = 0;
    for (TypeElement t = Nesting.owner(inner); Nesting.isInner(t); t = Nesting.owner(t)) {
      depth++;
    }
    JvmClass holder = jvm(inner);
    return new Accessor(
        Kind.GET,
        holder,
        holder,
        "this$" + depth,
        false,
        types.isVeiled(inner.asType()) || types.isVeiled(outer),
        Descriptors.of(model, outer),
        new Header(
            types.typeParameters(),
            types.holder(outer),
            List.of(types.holder(inner.asType())),
            List.of("self"),
            List.of()));
  }

  /** Calls a method or a constructor that was looked up in {@code site}. */
  Accessor call(ExecutableElement method, TypeElement site) {
    TypeElement owner = entitled(method, site);
    Kind kind = Nesting.isStatic(method) ? Kind.CALL_STATIC : Kind.CALL;
    return of(
        method.getKind() == ElementKind.CONSTRUCTOR ? Kind.CONSTRUCT : kind, method, owner, owner);
  }

  /**
   * Calls a method as {@code site} has it, on an instance of {@code caller}, ignoring overrides.
   */
  Accessor special(ExecutableElement method, TypeElement caller, TypeElement site) {
    return of(Kind.CALL_SPECIAL, method, caller, site);
  }

  Accessor of(Kind kind, ExecutableElement method, TypeElement owner, TypeElement site) {
    TypeCodes types = new TypeCodes(model, visibility, owner, method);
    boolean veiled =
        types.isVeiled(owner.asType())
            || types.isVeiled(method.getReturnType())
            || method.getParameters().stream()
                .anyMatch(parameter -> types.isVeiled(parameter.asType()));
    return new Accessor(
        kind,
        jvm(owner),
        jvm(site),
        method.getSimpleName().toString(),
        isProtected(method),
        veiled,
        Descriptors.of(model, method),
        Headers.of(model, types, owner, method, name -> false));
  }

  private JvmClass jvm(TypeElement type) {
    return new JvmClass(
        model.elements().getBinaryName(type).toString(),
        Nesting.outermost(type).getQualifiedName().toString(),
        type.getKind().isInterface());
  }

  private boolean isProtected(Element member) {
    return member.getModifiers().contains(Modifier.PROTECTED) && !visibility.isOpen(member);
  }

  private TypeElement entitled(Element member, TypeElement site) {
    // An open member needs an accessor only for a veiled class, and its own class may use it.
    TypeElement owner = visibility.isOpen(member) ? site : visibility.entitled(member, site);
    boolean foreign = owner != null && !Nesting.packageName(owner).equals(visibility.packageName());
    if (owner == null || foreign) {
      throw new UnsupportedException(Obstacle.HIDDEN_MEMBER, member.getSimpleName(), 0);
    } else if (!visibility.canName(owner) && !visibility.isPrivateAndPlain(owner)) {
      throw visibility.refusal(owner);
    }
    return owner;
  }
}

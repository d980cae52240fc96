package dev.fewops.processor.source;

import com.github.javaparser.ast.type.ArrayType;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.PrimitiveType;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.WildcardType;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Resolves the names that come from outside a method: its classes, imports and package. */
public final class Scope {

  private final Model model;
  private final Outline outline;
  private final ExecutableElement method;
  private final Visibility visibility;

  Scope(Model model, Outline outline, ExecutableElement method, Visibility visibility) {
    this.model = model;
    this.outline = outline;
    this.method = method;
    this.visibility = visibility;
  }

  /** What a simple name means if no local variable has it. */
  Meaning meaning(String name) {
    Meaning.Field field = field(name);
    return field != null ? field : typeOrPackage(name);
  }

  Meaning.@Nullable Field field(String name) {
    for (TypeElement site : Nesting.classes(method)) {
      VariableElement field = model.members().field(site, name);
      if (field != null) {
        TypeMirror type = model.types().asMemberOf((DeclaredType) site.asType(), field);
        return new Meaning.Field(field, type, site, null);
      }
    }
    for (String imported : List.of(name, "*")) {
      for (TypeElement site : importedFrom(imported)) {
        VariableElement field = model.members().field(site, name);
        if (field != null && Nesting.isStatic(field) && visibility.isOpen(field)) {
          return new Meaning.Field(field, field.asType(), site, null);
        }
      }
    }
    return null;
  }

  /** What {@code qualifier.name} means, where the qualifier is a class or a package. */
  Meaning member(Meaning qualifier, String name) {
    if (qualifier instanceof Meaning.Type owner) {
      VariableElement field = model.members().field(owner.element(), name);
      if (field != null) {
        return new Meaning.Field(field, field.asType(), owner.element(), null);
      }
    }
    return memberType(qualifier, name);
  }

  /** The classes that static imports of a name, or of {@code *}, import from. */
  List<TypeElement> importedFrom(String name) {
    List<TypeElement> sites = new ArrayList<>();
    for (Outline.Import declaration : outline.imports()) {
      if (declaration.isStatic() && declaration.name().equals(name)) {
        TypeElement site = model.typeNamed(declaration.owner());
        if (site == null) {
          throw new UnsupportedException(Obstacle.UNRESOLVED, declaration.owner(), 0);
        }
        sites.add(site);
      }
    }
    return sites;
  }

  /** The type that some syntax spells. */
  public TypeMirror resolve(Type type) {
    if (type instanceof PrimitiveType primitive) {
      return model.primitive(TypeKind.valueOf(primitive.getType().name()));
    } else if (type instanceof ArrayType array) {
      return model.types().getArrayType(resolve(array.getComponentType()));
    } else if (type instanceof WildcardType wildcard) {
      return model
          .types()
          .getWildcardType(
              wildcard.getExtendedType().map(this::resolve).orElse(null),
              wildcard.getSuperType().map(this::resolve).orElse(null));
    } else if (type instanceof ClassOrInterfaceType named) {
      TypeParameterElement variable =
          named.getScope().isPresent() ? null : typeVariable(named.getNameAsString());
      return variable != null ? variable.asType() : classType(named);
    } else if (type.isVoidType()) {
      return model.types().getNoType(TypeKind.VOID);
    }
    throw new UnsupportedException(Obstacle.CONSTRUCT, "the type " + type.asString(), type);
  }

  /** The class that some syntax names, whatever its type arguments. */
  public TypeElement classOf(ClassOrInterfaceType named) {
    if (typeOrPackage(named) instanceof Meaning.Type type) {
      return type.element();
    }
    throw new UnsupportedException(Obstacle.UNRESOLVED, named.getNameWithScope(), named);
  }

  private TypeMirror classType(ClassOrInterfaceType named) {
    TypeElement type = classOf(named);
    TypeMirror[] arguments =
        named.getTypeArguments().stream()
            .flatMap(List::stream)
            .map(this::resolve)
            .toArray(TypeMirror[]::new);
    ClassOrInterfaceType qualifier = named.getScope().orElse(null);
    boolean raw = arguments.length == 0 && !type.getTypeParameters().isEmpty();
    if (raw || !Nesting.isInner(type)) {
      return model.types().getDeclaredType(type, arguments);
    }
    // An inner class takes on the type arguments of the class around it, named or not.
    TypeMirror outer = qualifier != null ? classType(qualifier) : implicitOuter(type);
    DeclaredType declarer = Supertypes.asSuper(model.types(), outer, Nesting.owner(type));
    return model.types().getDeclaredType(declarer, type, arguments);
  }

  private TypeMirror implicitOuter(TypeElement inner) {
    TypeElement site = enclosingSubclass(Nesting.owner(inner));
    return site != null ? site.asType() : model.types().erasure(Nesting.owner(inner).asType());
  }

  /** The innermost class around the method that is, or extends, the given one. */
  public @Nullable TypeElement enclosingSubclass(TypeElement ancestor) {
    return Nesting.classes(method).stream()
        .filter(site -> model.members().isSubclass(site, ancestor))
        .findFirst()
        .orElse(null);
  }

  private @Nullable TypeParameterElement typeVariable(String name) {
    for (Element e = method; e instanceof Parameterizable generic; e = e.getEnclosingElement()) {
      if (e instanceof TypeElement type && model.members().memberType(type, name) != null) {
        return null;
      }
      for (TypeParameterElement variable : generic.getTypeParameters()) {
        if (variable.getSimpleName().contentEquals(name)) {
          return variable;
        }
      }
    }
    return null;
  }

  private Meaning typeOrPackage(ClassOrInterfaceType named) {
    return named
        .getScope()
        .map(qualifier -> memberType(typeOrPackage(qualifier), named.getNameAsString()))
        .orElseGet(() -> typeOrPackage(named.getNameAsString()));
  }

  Meaning memberType(Meaning qualifier, String name) {
    if (qualifier instanceof Meaning.Type owner) {
      TypeElement nested = model.members().memberType(owner.element(), name);
      return nested != null
          ? new Meaning.Type(nested)
          : new Meaning.Namespace(owner.element() + "." + name);
    }
    return qualified(qualifier instanceof Meaning.Namespace known ? known.name() : "?", name);
  }

  private Meaning qualified(String owner, String name) {
    String qualified = owner.isEmpty() ? name : owner + "." + name;
    TypeElement type = model.typeNamed(qualified);
    if (type != null) {
      return new Meaning.Type(type);
    }
    return isCompanion(owner, name)
        ? new Meaning.Companion(qualified)
        : new Meaning.Namespace(qualified);
  }

  private boolean isCompanion(String packageName, String name) {

    String prefix = packageName.isEmpty() ? "" : packageName + ".";
    return CompanionNames.originals(name).stream()
        .anyMatch(path -> model.typeNamed(prefix + path) != null);
  }

  Meaning typeOrPackage(String name) {
    for (TypeElement site : Nesting.classes(method)) {
      TypeElement nested = model.members().memberType(site, name);
      if (nested != null) {
        return new Meaning.Type(nested);
      }
    }
    for (Outline.Import declaration : outline.imports()) {
      Meaning found = declaration.name().equals(name) ? imported(declaration.owner(), name) : null;
      if (found != null) {
        return found;
      } else if (declaration.name().equals(name) && !declaration.isStatic()) {
        return new Meaning.Namespace(declaration.owner() + "." + name);
      }
    }
    for (String owner : importedWhole()) {
      Meaning found = imported(owner, name);
      if (found != null) {
        return found;
      }
    }
    return new Meaning.Namespace(name);
  }

  private @Nullable Meaning imported(String owner, String name) {
    TypeElement outer = owner.isEmpty() ? null : model.typeNamed(owner);
    Meaning found =
        outer != null ? memberType(new Meaning.Type(outer), name) : qualified(owner, name);
    boolean usable =
        found instanceof Meaning.Companion
            || (found instanceof Meaning.Type type && visibility.isOpen(type.element()));
    return usable ? found : null;
  }

  /** The packages and classes whose every class is in scope, in order of precedence. */
  private List<String> importedWhole() {
    List<String> owners = new ArrayList<>(List.of(Nesting.packageName(method)));
    outline.imports().stream()
        .filter(i -> i.name().equals("*"))
        .forEach(i -> owners.add(i.owner()));
    owners.add("java.lang");
    List<String> modules = new ArrayList<>(outline.modules());
    for (int i = 0; i < modules.size(); i++) {
      ModuleElement module = model.elements().getModuleElement(modules.get(i));
      if (module != null) {
        ElementFilter.exportsIn(module.getDirectives()).stream()
            .filter(exports -> exports.getTargetModules() == null)
            .forEach(exports -> owners.add(exports.getPackage().getQualifiedName().toString()));
        ElementFilter.requiresIn(module.getDirectives()).stream()
            .filter(ModuleElement.RequiresDirective::isTransitive)
            .map(requires -> requires.getDependency().getQualifiedName().toString())
            .filter(name -> !modules.contains(name))
            .forEach(modules::add);
      }
    }
    return owners;
  }
}

package dev.fewops.processor.source;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * The program as the compiler sees it in one round. Bodies have no types yet, and asking javac for
 * them breaks later rounds, so everything is worked out from declarations.
 */
public final class Model {
  private final Elements elements;
  private final Types types;
  private final Compilers compilers;
  private final int release;
  private final Predicate<TypeElement> isStale;
  private final Members members;
  private final Map<String, Optional<TypeElement>> named = new HashMap<>();
  private final Map<TypeElement, Visibility> visibilities = new HashMap<>();
  private @Nullable TypeElement viewer;
  private @Nullable TypeElement lastRead;
  private @Nullable SourceFile lastFile;

  /** Classes that pass {@code isStale} are left from an earlier build, and count as missing. */
  public Model(
      ProcessingEnvironment environment, Compilers compilers, Predicate<TypeElement> isStale) {
    this.elements = environment.getElementUtils();
    this.types = environment.getTypeUtils();
    this.compilers = compilers;
    this.isStale = isStale;
    this.members = new Members(elements);
    this.release = Integer.parseInt(environment.getSourceVersion().name().replace("RELEASE_", ""));
  }

  public Elements elements() {
    return elements;
  }

  public Types types() {
    return types;
  }

  public Members members() {
    return members;
  }

  /** What a class, and its companion, may use. */
  public Visibility visibility(TypeElement type) {
    return visibilities.computeIfAbsent(type, key -> new Visibility(members, key));
  }

  /** The version of Java that is being compiled, such as 17. */
  public int release() {
    return release;
  }

  /** Whether code beside an element can name a class. */
  public boolean sees(Element user, String name) {
    return compilers.seenFrom(user, name) != null;
  }

  /** The class of a canonical name, if there is one. */
  public @Nullable TypeElement typeNamed(String name) {
    return named
        .computeIfAbsent(name, key -> Optional.ofNullable(find(key)).filter(isStale.negate()))
        .orElse(null);
  }

  /**
   * Looking in one module is several times faster than looking in all, which javac does otherwise.
   */
  private @Nullable TypeElement find(String name) {
    return viewer == null ? elements.getTypeElement(name) : compilers.seenFrom(viewer, name);
  }

  /** Makes names mean what they mean to the module of a type, and returns that type. */
  public @Nullable TypeElement turnTo(String name) {
    TypeElement type = elements.getTypeElement(name);
    if (type != null
        && (viewer == null
            || !Objects.equals(elements.getModuleOf(type), elements.getModuleOf(viewer)))) {
      named.clear();
      viewer = type;
    }
    return type == null || isStale.test(type) ? null : type;
  }

  public TypeMirror primitive(TypeKind kind) {
    return types.getPrimitiveType(kind);
  }

  /** The file that declares an element. Only the latest is kept, so work file by file. */
  public SourceFile fileOf(Element element) {
    TypeElement top = Nesting.outermost(element);
    if (lastFile == null || !top.equals(lastRead)) {
      String text = compilers.textOf(top);
      if (text == null) {
        throw new UnsupportedException(Obstacle.NO_SOURCE, top, 0);
      }
      lastFile = new SourceFile(this, text, members.isImplicit(top) ? Nesting.path(top) : "");
      lastRead = top;
    }
    return lastFile;
  }

  /** Whether two elements are declared in one source file. */
  public boolean shareFile(Element one, Element other) {
    TypeElement first = Nesting.outermost(one);
    TypeElement second = Nesting.outermost(other);
    if (first.equals(second)) {
      return true;
    }
    if (!Nesting.packageName(first).equals(Nesting.packageName(second))) {
      return false;
    }
    Object unit = compilers.unitOf(first);
    return unit != null && unit.equals(compilers.unitOf(second));
  }
}

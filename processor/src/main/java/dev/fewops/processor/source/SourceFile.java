package dev.fewops.processor.source;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.Problem;
import com.github.javaparser.Range;
import com.github.javaparser.TokenRange;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** One source file, whose methods are parsed as they are asked for. */
public final class SourceFile {
  private final Model model;
  private final Outline outline;
  private final JavaParser parser = newParser();
  private final Map<Outline.Excerpt, MethodDeclaration> parsed = new HashMap<>();
  private final Map<ExecutableElement, Optional<MethodBody>> bodies = new HashMap<>();

  SourceFile(Model model, String text, String implicitClass) {
    this.model = model;
    this.outline = new Outline(text, implicitClass);
  }

  /** A parser for the newest syntax, which leaves validation to the compiler. */
  public static JavaParser newParser() {
    ParserConfiguration configuration =
        new ParserConfiguration().setLanguageLevel(ParserConfiguration.LanguageLevel.BLEEDING_EDGE);
    configuration.getProcessors().clear();
    return new JavaParser(configuration);
  }

  /**
   * The body of a method of this file, or null if the file has none for it: the compiler or another
   * tool added the method.
   */
  public @Nullable MethodBody bodyOf(ExecutableElement method) {
    return bodies.computeIfAbsent(method, this::find).orElse(null);
  }

  private Optional<MethodBody> find(ExecutableElement method) {
    TypeElement owner = Nesting.owner(method);
    List<String> wanted = parameters(method);
    List<Outline.Excerpt> matches = new ArrayList<>();
    UnsupportedException problem = null;
    for (Outline.Excerpt excerpt :
        outline.methods(Nesting.path(owner), method.getSimpleName().toString())) {
      try {
        if (parameters(parsed.computeIfAbsent(excerpt, this::parse)).equals(wanted)) {
          matches.add(excerpt);
        }
      } catch (UnsupportedException e) {
        problem = e;
      }
    }
    if (matches.isEmpty() && problem == null) {
      return Optional.empty();
    }
    // Overloads can differ in nothing but the packages of their types. Then their order tells.
    List<ExecutableElement> alike =
        ElementFilter.methodsIn(model.members().declared(owner, method.getSimpleName().toString()))
            .stream()
            .filter(other -> parameters(other).equals(wanted))
            .toList();
    if (alike.size() != matches.size()) {
      throw problem != null
          ? problem
          : new UnsupportedException(Obstacle.UNPARSED, "overloads that look alike", 0);
    }
    Outline.Excerpt excerpt = matches.get(alike.indexOf(method));
    MethodDeclaration declaration = parsed.computeIfAbsent(excerpt, this::parse);
    return Optional.of(new MethodBody(model, this, method, declaration, excerpt.text()));
  }

  /** Whether a method stands in this file with a body. */
  public boolean declares(ExecutableElement method) {
    String name = method.getSimpleName().toString();
    TypeElement owner = Nesting.owner(method);
    int written = outline.methods(Nesting.path(owner), name).size();
    return written == model.members().declared(owner, name).size() || bodyOf(method) != null;
  }

  /** Whether initializing a class of this file may have effects. */
  boolean runsCodeToInitialize(TypeElement type) {
    String path = Nesting.path(type);
    return outline.hasStaticBlock(path)
        || ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
            .filter(field -> Nesting.isStatic(field) && field.getConstantValue() == null)
            .anyMatch(field -> outline.isComputed(path, field.getSimpleName().toString()));
  }

  /** Whether the file imports something of Lombok, which changes classes behind our back. */
  boolean usesLombok() {
    return outline.imports().stream().anyMatch(i -> (i.owner() + ".").startsWith("lombok."));
  }

  Outline outline() {
    return outline;
  }

  private MethodDeclaration parse(Outline.Excerpt excerpt) {
    Limits.check(excerpt.text());
    ParseResult<MethodDeclaration> result = parser.parseMethodDeclaration(excerpt.text());
    if (!result.isSuccessful()) {
      throw unparsed(result.getProblem(0), excerpt);
    }
    MethodDeclaration method = result.getResult().orElseThrow();
    method.walk(
        node -> node.getRange().ifPresent(range -> node.setRange(down(range, excerpt.line() - 1))));
    return method;
  }

  private static Range down(Range range, int lines) {
    return Range.range(
        range.begin.line + lines, range.begin.column, range.end.line + lines, range.end.column);
  }

  private static UnsupportedException unparsed(Problem problem, Outline.Excerpt excerpt) {
    int line =
        problem
            .getLocation()
            .flatMap(TokenRange::toRange)
            .map(r -> r.begin.line + excerpt.line() - 1)
            .orElse(0);
    String found =
        problem.getMessage().lines().findFirst().orElse("").replaceAll(", expected.*", "");
    return new UnsupportedException(Obstacle.UNPARSED, found, line);
  }

  private static List<String> parameters(MethodDeclaration declaration) {
    List<String> described = new ArrayList<>();
    for (Parameter parameter : declaration.getParameters()) {
      Type element = parameter.getType().getElementType();
      int rank = parameter.getType().getArrayLevel() + (parameter.isVarArgs() ? 1 : 0);
      described.add(
          (element instanceof ClassOrInterfaceType named ? named.getName() : element.asString())
              + "[]".repeat(rank));
    }
    return described;
  }

  private static List<String> parameters(ExecutableElement method) {
    return method.getParameters().stream()
        .map(VariableElement::asType)
        .map(SourceFile::simpleName)
        .toList();
  }

  private static String simpleName(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> simpleName(((ArrayType) type).getComponentType()) + "[]";
      case DECLARED, ERROR -> ((DeclaredType) type).asElement().getSimpleName().toString();
      case TYPEVAR -> ((TypeVariable) type).asElement().getSimpleName().toString();
      default -> Primitives.name(type.getKind());
    };
  }
}

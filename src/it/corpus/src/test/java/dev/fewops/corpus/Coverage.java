package dev.fewops.corpus;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What became of a library's arithmetic-heavy methods, going by the comments in its companions. A
 * method that has no companion, because its class is local or anonymous, counts as given up.
 */
record Coverage(int heavy, int optimized, List<String> givenUp) {
  private static final int HEAVY = 15;
  private static final Set<String> ARITHMETIC =
      Set.of("+", "-", "*", "/", "%", "+=", "-=", "*=", "/=", "%=");
  private static final Pattern VERDICT =
      Pattern.compile("(?m)^  /\\*\\* (Operations: |Calls the original: |Calls the original, )");

  static Coverage of(Library library, Build build) throws IOException {
    int heavy = 0;
    int optimized = 0;
    List<String> givenUp = new ArrayList<>();
    for (Path file : Library.files(library.folder("sources"), ".java")) {
      CompilationUnit unit = Library.parse(Library.read(file));
      Path folder = build.classes().resolve(library.folder("sources").relativize(file)).getParent();
      IdentityHashMap<MethodDeclaration, String> verdicts = verdicts(unit, folder);
      for (MethodDeclaration method : unit.findAll(MethodDeclaration.class)) {
        if (method.stream().filter(Coverage::isArithmetic).count() >= HEAVY) {
          String verdict = verdicts.getOrDefault(method, ",");
          heavy++;
          optimized += verdict.startsWith("Operations") ? 1 : 0;
          if (verdict.contains(",")) {
            givenUp.add(
                file.getFileName()
                    + ":"
                    + method.getName().getBegin().orElseThrow().line
                    + " "
                    + method.getName());
          }
        }
      }
    }
    return new Coverage(heavy, optimized, givenUp);
  }

  private static IdentityHashMap<MethodDeclaration, String> verdicts(
      CompilationUnit unit, Path folder) throws IOException {
    IdentityHashMap<MethodDeclaration, String> verdicts = new IdentityHashMap<>();
    for (TypeDeclaration<?> type : Library.types(unit)) {
      List<MethodDeclaration> methods =
          type.getMethods().stream().filter(m -> m.getBody().isPresent()).toList();
      if (!methods.isEmpty()) {
        String companion = Library.read(folder.resolve(path(type) + "Optimized.java"));
        List<String> found = VERDICT.matcher(companion).results().map(MatchResult::group).toList();
        if (found.size() != methods.size()) {
          throw new AssertionError(
              path(type)
                  + " has "
                  + methods.size()
                  + " methods, and its companion "
                  + found.size());
        }
        for (int i = 0; i < methods.size(); i++) {
          verdicts.put(methods.get(i), found.get(i).substring("  /** ".length()));
        }
      }
    }
    return verdicts;
  }

  private static String path(TypeDeclaration<?> type) {
    return type.getParentNode().orElseThrow() instanceof TypeDeclaration<?> outer
        ? path(outer) + "_" + type.getName()
        : type.getNameAsString();
  }

  private static boolean isArithmetic(Node node) {
    return (node instanceof BinaryExpr binary
            && ARITHMETIC.contains(binary.getOperator().asString()))
        || (node instanceof AssignExpr assignment
            && ARITHMETIC.contains(assignment.getOperator().asString()));
  }
}

package dev.fewops.corpus;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.Position;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.TypeDeclaration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A library whose sources the build has unpacked under {@code target/corpus}. */
record Library(String name) {
  Path folder(String part) {
    return Path.of("target", "corpus", name, part).toAbsolutePath();
  }

  /** A copy of the sources, with {@code @Optimize} on every class. No line moves. */
  Path marked() throws IOException {
    Path marked = emptied("marked");
    for (Path file : files(folder("sources"), ".java")) {
      String text = read(file);
      List<StringBuilder> lines = text.lines().map(StringBuilder::new).toList();
      List<Position> starts = new ArrayList<>();
      types(parse(text)).forEach(type -> starts.add(type.getBegin().orElseThrow()));
      starts.sort(Comparator.reverseOrder());
      starts.forEach(at -> lines.get(at.line - 1).insert(at.column - 1, "@dev.fewops.Optimize "));
      Path copy = marked.resolve(folder("sources").relativize(file));
      Files.createDirectories(copy.getParent());
      Files.write(copy, lines);
    }
    return marked;
  }

  /** A folder of this library with nothing in it. */
  Path emptied(String part) throws IOException {
    Path folder = Files.createDirectories(folder(part));
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
    return Files.createDirectories(folder);
  }

  /** The top-level and member types under a node. */
  static List<TypeDeclaration<?>> types(Node node) {
    List<TypeDeclaration<?>> types = new ArrayList<>();
    for (Node child : node.getChildNodes()) {
      if (child instanceof TypeDeclaration<?> type) {
        types.add(type);
        types.addAll(types(type));
      }
    }
    return types;
  }

  static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths
          .filter(path -> path.toString().endsWith(ending) && !path.endsWith("module-info.java"))
          .sorted()
          .toList();
    }
  }

  static String read(Path file) throws IOException {
    return Files.readString(file);
  }

  static CompilationUnit parse(String text) {
    ParserConfiguration configuration =
        new ParserConfiguration()
            .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_17)
            .setAttributeComments(false);
    return new JavaParser(configuration).parse(text).getResult().orElseThrow();
  }
}

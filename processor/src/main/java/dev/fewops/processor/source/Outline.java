package dev.fewops.processor.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A source file's imports, and where each of its methods stands.
 *
 * <p>The parser is then given one method at a time. That is faster where few methods matter, and
 * syntax that the parser does not know costs one method instead of the file.
 */
final class Outline {
  private static final Set<String> TYPE_KEYWORDS = Set.of("class", "interface", "enum");
  private static final Set<String> LITERALS = Set.of("true", "false", "null");

  /** An import of {@code owner.name}, where the name may be {@code *}. */
  record Import(boolean isStatic, String owner, String name) {}

  /** The text of a declaration, which starts at the given line. */
  record Excerpt(String text, int line) {}

  private final String text;
  private final Tokens tokens;
  private final List<Import> imports = new ArrayList<>();
  private final List<String> modules = new ArrayList<>();
  private final Map<String, List<Excerpt>> methods = new HashMap<>();
  private final Set<String> withStaticBlock = new HashSet<>();
  private final Set<String> computed = new HashSet<>();

  /** {@code implicit} names the class that a compact source file stands for, or is empty. */
  Outline(String raw, String implicit) {
    text = Tokens.translate(raw);
    tokens = new Tokens(text);
    while (!tokens.atEnd()) {
      if (tokens.is("import")) {
        readImport();
      } else {
        readMember(implicit);
      }
    }
    if (!implicit.isEmpty()) {
      modules.add("java.base");
    }
  }

  List<Import> imports() {
    return imports;
  }

  /** The modules that are imported whole. */
  List<String> modules() {
    return modules;
  }

  /** The methods of one name that have a body, in a type given as {@code Outer.Inner}. */
  List<Excerpt> methods(String type, String name) {
    return methods.getOrDefault(type + "#" + name, List.of());
  }

  /** Whether a type has a static block, or the constants of an enum. */
  boolean hasStaticBlock(String type) {
    return withStaticBlock.contains(type);
  }

  /** Whether a field may be declared with an initializer of more than literals and operators. */
  boolean isComputed(String type, String field) {
    return computed.contains(type + "#" + field);
  }

  private void readImport() {
    tokens.skip();
    List<String> words = new ArrayList<>();
    int dots = 0;
    while (!tokens.atEnd() && !tokens.is(";")) {
      if (tokens.is(".")) {
        dots++;
        tokens.skip();
      } else {
        words.add(tokens.take());
      }
    }
    String modifier = words.size() > dots + 1 ? words.remove(0) : "";
    if (modifier.equals("module")) {
      modules.add(String.join(".", words));
    } else if (words.size() > 1) {
      String name = words.remove(words.size() - 1);
      imports.add(new Import(modifier.equals("static"), String.join(".", words), name));
    }
  }

  private void readMember(String type) {
    int start = tokens.offset();
    int line = tokens.line();
    List<String> header = readHeader();
    int list = header.indexOf("(");
    if (tokens.is("=")) {
      readInitializers(type, header);
    } else if (tokens.is("{") && typeKeyword(header) >= 0) {
      int keyword = typeKeyword(header);
      String name = header.get(keyword + 1);
      readType(type.isEmpty() ? name : type + "." + name, header.get(keyword).equals("enum"));
    } else if (tokens.is("{") && list > 0) {
      methods
          .computeIfAbsent(type + "#" + header.get(list - 1), key -> new ArrayList<>())
          .add(new Excerpt(text.substring(start, tokens.skip()), line));
    } else {
      if (tokens.is("{") && header.contains("static")) {
        withStaticBlock.add(type);
      }
      tokens.skip();
    }
  }

  /** Any word of a declaration may be the name of one of its fields. */
  private void readInitializers(String type, List<String> header) {
    List<String> words = new ArrayList<>(header);
    boolean plain = true;
    while (!tokens.atEnd() && !tokens.is(";")) {
      if (tokens.is("(") || tokens.is("{")) {
        plain = false;
        tokens.skip();
        continue;
      }
      String token = tokens.take();
      if (Character.isJavaIdentifierStart(token.codePointAt(0)) && !LITERALS.contains(token)) {
        plain = false;
        words.add(token);
      }
    }
    if (!plain) {
      words.forEach(word -> computed.add(type + "#" + word));
    }
  }

  /** The tokens before a body or an initializer, without annotations and with "(" for a list. */
  private List<String> readHeader() {
    List<String> header = new ArrayList<>();
    while (!(tokens.atEnd()
        || tokens.is("{")
        || tokens.is("}")
        || tokens.is(";")
        || tokens.is("="))) {
      if (tokens.is("@")) {
        skipAnnotation();
      } else if (tokens.is("(")) {
        header.add("(");
        tokens.skip();
      } else {
        header.add(tokens.take());
      }
    }
    return header;
  }

  private void skipAnnotation() {
    tokens.skip();
    if (tokens.is("interface")) {
      return;
    }
    tokens.skip();
    while (tokens.is(".")) {
      tokens.skip();
      tokens.skip();
    }
    if (tokens.is("(")) {
      tokens.skip();
    }
  }

  private static int typeKeyword(List<String> header) {
    for (int i = 0; i + 1 < header.size(); i++) {
      // "record" is a keyword only before a name: it may also name a method or a package.
      boolean named = Character.isJavaIdentifierStart(header.get(i + 1).codePointAt(0));
      if (TYPE_KEYWORDS.contains(header.get(i)) || (named && header.get(i).equals("record"))) {
        return i;
      }
    }
    return -1;
  }

  private void readType(String type, boolean isEnum) {
    tokens.take();
    if (isEnum) {
      withStaticBlock.add(type);
      while (!tokens.atEnd() && !tokens.is(";") && !tokens.is("}")) {
        tokens.skip();
      }
    }
    while (!tokens.atEnd() && !tokens.is("}")) {
      readMember(type);
    }
    tokens.skip();
  }
}

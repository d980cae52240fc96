package dev.fewops.processor.emit;

import dev.fewops.processor.ir.Accessor;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.CompanionMethod;
import dev.fewops.processor.ir.Header;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Routine;
import dev.fewops.processor.ir.Subroutine;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The source of one companion, built up method by method. */
public final class CompanionFile {
  /** The constant by which a later build knows a companion, even as a class file. */
  public static final String ORIGINAL = "COMPANION_OF";

  public static final String GENERATED = "javax.annotation.processing.Generated";

  private static final String ACCESS = "Access";

  /** The original's warnings are for the original to report. */
  private static final List<String> SUPPRESSED =
      List.of(
          ("all auxiliaryclass cast deprecation divzero doclint empty exports fallthrough finally"
                  + " identity lossy-conversions overloads preview rawtypes removal restricted static"
                  + " synchronization try unchecked varargs")
              .split(" "));

  /**
   * A finished file.
   *
   * @param origins for each line of the text, the line of the user's source that it stands for
   * @param accessors each accessor, by its class's simple name, a dot, and its own name
   */
  public record Source(String text, List<Integer> origins, Map<String, Accessor> accessors) {}

  /**
   * What the file may use of the Java library.
   *
   * @param generated {@link #GENERATED}, whose module not every other reads
   * @param privateLookup {@code MethodHandles.privateLookupIn}, which came with Java 9
   */
  public record Platform(boolean generated, boolean privateLookup) {}

  private final String packageName;
  private final String simpleName;
  private final Imports imports;
  private final Names methodNames = new Names();
  private final List<AccessClass> accessClasses = new ArrayList<>();
  private final List<Page.Line> members = new ArrayList<>();

  /**
   * @param publicNames the names of the companion methods, which private methods avoid
   * @param isInPackage whether the package has a class of some simple name
   */
  public CompanionFile(
      String packageName,
      String simpleName,
      Collection<String> publicNames,
      Predicate<String> isInPackage) {
    this.packageName = packageName;
    this.simpleName = simpleName;
    this.imports = new Imports(packageName, isInPackage);
    publicNames.forEach(methodNames::reserve);
  }

  /**
   * Adds a method, with the private methods that it calls, and returns their text. If it fails,
   * none of that is added.
   *
   * @param comment one sentence, in plain text
   * @param modifiers what stands before {@code static}
   */
  public String add(String comment, Code modifiers, String name, CompanionMethod method) {
    Page page = new Page(false);
    page.blankLine();
    page.write("/** " + comment + " */\n");
    List<Subroutine> queue = new ArrayList<>();
    IdentityHashMap<Subroutine, String> called = new IdentityHashMap<>();

    Function<Subroutine, String> naming =
        subroutine -> {
          if (!called.containsKey(subroutine)) {
            called.put(subroutine, methodNames.claim(name + subroutine.suffix()));
            queue.add(subroutine);
          }
          return called.get(subroutine);
        };
    Routine routine = method.routine();
    print(page, modifiers, name, method.header(), routine, naming);
    for (int i = 0; i < queue.size(); i++) {
      Subroutine subroutine = queue.get(i);
      List<Local> parameters = subroutine.parameters();
      Header header =
          new Header(
              method.header().typeParameters(),
              subroutine.result(),
              parameters.stream().map(Local::type).toList(),
              parameters.stream().map(Local::name).toList(),
              List.of());
      page.blankLine();
      Routine part = new Routine(parameters, subroutine.body(), routine.algebras());
      print(page, Code.of("private "), naming.apply(subroutine), header, part, naming);
    }
    members.addAll(page.lines());
    return String.join("\n", page.lines().stream().skip(1).map(Page.Line::text).toList());
  }

  private void print(
      Page page,
      Code modifiers,
      String name,
      Header header,
      Routine routine,
      Function<Subroutine, String> subroutines) {
    Names names = new Names();
    Declarations.typeVariables(header).forEach(names::reserve);
    BodyPrinter printer =
        new BodyPrinter(
            page,
            routine.body(),
            routine.algebras(),
            names,
            part ->
                part instanceof Subroutine subroutine
                    ? subroutines.apply(subroutine)
                    : name(part, names::isTaken));
    routine.parameters().forEach(printer::reserve);
    List<Code> parameters = routine.parameters().stream().map(Local::target).toList();
    printer.print(
        Code.of(modifiers, Declarations.method(header, name, parameters), routine.body(), "\n"));
  }

  private String name(Code.Part part, Predicate<String> shadowed) {
    if (part instanceof Code.TypeName type) {
      return imports.name(
          type,
          shadowed.or(simple -> simple.startsWith(ACCESS) && simple.matches(ACCESS + "\\d*")));
    } else if (part instanceof Accessor accessor) {
      return holderOf(accessor).method(accessor);
    } else if (part instanceof Accessor.Reference reference) {
      return name(reference.accessor(), shadowed).replace(".", "::");
    } else if (part instanceof Accessor.Body body) {
      AccessClass holder = holderOf(body.accessor());
      return holder.body(body.accessor(), holder.name() + ".").parts().stream()
          .map(inner -> name(inner, shadowed))
          .collect(Collectors.joining());
    }
    return ((Code.Text) part).text();
  }

  private AccessClass holderOf(Accessor accessor) {
    for (AccessClass holder : accessClasses) {
      if (holder.accepts(accessor)) {
        return holder;
      }
    }
    accessClasses.add(
        new AccessClass(ACCESS + (accessClasses.isEmpty() ? "" : accessClasses.size())));
    return holderOf(accessor);
  }

  /** The whole file, for the companion of the class of the given name. */
  public Source finish(String original, boolean isPublic, Platform platform) {
    Map<String, Accessor> accessors = new HashMap<>();
    Page tail = new Page(true);
    for (AccessClass holder : accessClasses) {
      List<String> shadowed = new ArrayList<>(List.of("E"));
      holder
          .methods()
          .forEach(
              (accessor, method) -> {
                accessors.put(holder.name() + "." + method, accessor);
                shadowed.addAll(Declarations.typeVariables(accessor.header()));
              });
      tail.blankLine();
      holder
          .declaration(platform.privateLookup())
          .parts()
          .forEach(part -> tail.write(name(part, shadowed::contains)));
    }
    String suppress = name(Code.TypeName.of("java.lang.SuppressWarnings"), simple -> false);
    String string = name(Code.TypeName.of("java.lang.String"), simple -> false);
    String generated =
        platform.generated()
            ? "@"
                + name(Code.TypeName.of(GENERATED), simple -> false)
                + "(\"dev.fewops.processor.FewopsProcessor\")\n"
            : "";
    String qualified = packageName.isEmpty() ? original : packageName + "." + original;
    Page head = new Page(true);
    head.indent(-1);
    head.write("// Generated by Fewops. Changes are lost with the next build.\n");
    head.write(packageName.isEmpty() ? "\n" : "package " + packageName + ";\n\n");
    imports.declarations().forEach(declaration -> head.write(declaration + "\n"));
    head.write(imports.declarations().isEmpty() ? "" : "\n");
    head.write("/** The marked methods of {@code " + original + "}, with less arithmetic. */\n");
    head.write(generated + "@" + suppress + "({\"" + String.join("\", \"", SUPPRESSED) + "\"})\n");
    head.write((isPublic ? "public " : "") + "final class " + simpleName + " {\n");
    head.write("private static final " + string + " " + ORIGINAL + " = \"" + qualified + "\";\n\n");
    head.write("private " + simpleName + "() {}\n");
    List<Page.Line> lines = new ArrayList<>(head.lines());
    lines.addAll(members);
    lines.addAll(tail.lines());
    lines.add(new Page.Line("}", 0));
    StringBuilder text = new StringBuilder();
    lines.forEach(line -> appendInAscii(line.text(), text));
    return new Source(text.toString(), lines.stream().map(Page.Line::origin).toList(), accessors);
  }

  /** Escapes make the file read the same in every encoding that extends ASCII. */
  private static void appendInAscii(String line, StringBuilder text) {
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c < 0x7f) {
        text.append(c);
      } else {
        text.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      }
    }
    text.append('\n');
  }
}

package dev.fewops.processor.emit;

import dev.fewops.processor.ir.Accessor;
import dev.fewops.processor.ir.Accessor.Kind;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Header;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.SourceVersion;

/**
 * A class nested in a companion, which reaches hidden members through constant method handles. C2
 * compiles those to direct access. The class is initialized only if it is used.
 */
final class AccessClass {
  /** One static initializer makes all the handles, and like any method it has a largest size. */
  private static final int CAPACITY = 1000;

  private static final Code.TypeName HANDLE = Code.TypeName.of("java.lang.invoke.MethodHandle");
  private static final Code.TypeName HANDLES = Code.TypeName.of("java.lang.invoke.MethodHandles");
  private static final Code.TypeName TYPE = Code.TypeName.of("java.lang.invoke.MethodType");
  private static final Code.TypeName THROWABLE = Code.TypeName.of("java.lang.Throwable");
  private static final Code.TypeName STRING = Code.TypeName.of("java.lang.String");
  private static final Code.TypeName CLASS = Code.TypeName.of("java.lang.Class");

  private static final Code.TypeName FAILURE =
      Code.TypeName.of("java.lang.ReflectiveOperationException");

  private static final List<String> RESERVED =
      List.of(
          "clone equals finalize getClass hashCode notify notifyAll toString wait rethrow load lookup erased"
              .split(" "));

  private final String name;
  private final Names names = new Names();
  private final Map<Accessor, String> handles = new LinkedHashMap<>();
  private final Map<Accessor, String> methods = new LinkedHashMap<>();

  AccessClass(String name) {
    this.name = name;
    RESERVED.forEach(names::reserve);
    List.of(Kind.values()).forEach(kind -> names.reserve(kind.finder()));
  }

  String name() {
    return name;
  }

  Map<Accessor, String> methods() {
    return methods;
  }

  /** Whether the accessor is here, or there is room for it. */
  boolean accepts(Accessor accessor) {
    return handles.size() < CAPACITY || handles.containsKey(accessor);
  }

  /** The qualified name of an accessor's method. */
  String method(Accessor accessor) {
    handle(accessor);
    return name + "." + methods.computeIfAbsent(accessor, key -> names.claim(wantedName(key)));
  }

  /** The statements that do an accessor's work, in a method with its parameters. */
  Code body(Accessor accessor, String qualifier) {
    Header header = accessor.header();
    List<String> arguments = new ArrayList<>();
    for (int i = 0; i < header.parameterNames().size(); i++) {
      arguments.add(
          widening(accessor, header.parameterTypes().get(i)) + header.parameterNames().get(i));
    }
    String call = qualifier + handle(accessor) + ".invoke(" + String.join(", ", arguments) + ");\n";
    Code work;
    if (accessor.kind().isWrite()) {
      work = Code.of(call, "return value;\n");
    } else {
      work =
          header.isVoid()
              ? Code.of(call)
              : Code.of(
                  "return (", header.result(), ") " + widening(accessor, header.result()) + call);
    }
    String caught = "thrown";
    while (header.parameterNames().contains(caught)) {
      caught += "_";
    }
    return Code.of(
        "try {\n",
        work,
        "} catch (",
        THROWABLE,
        " " + caught + ") {\nthrow " + qualifier + "rethrow(" + caught + ");\n}\n");
  }

  /** A call is fast only if its types are the handle's. For veiled classes both use Object. */
  private static String widening(Accessor accessor, Code type) {
    boolean primitive =
        type.parts().size() == 1
            && type.parts().get(0) instanceof Code.Text word
            && SourceVersion.isKeyword(word.text());
    return accessor.veiled() && !primitive ? "(java.lang.Object) " : "";
  }

  private String handle(Accessor accessor) {
    return handles.computeIfAbsent(
        accessor,
        key ->
            names.claim(
                wantedName(key).replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", "_").toUpperCase(Locale.ROOT)
                    + "_HANDLE"));
  }

  private static String wantedName(Accessor accessor) {
    if (accessor.kind() == Kind.CONSTRUCT) {
      return "construct";
    } else if (accessor.member().startsWith("this$")) {
      return "outer";
    }
    return accessor.kind().isWrite()
        ? "set" + Names.capitalized(accessor.member())
        : accessor.member();
  }

  Code declaration(boolean privateLookup) {
    List<Object> members = new ArrayList<>();
    handles.forEach(
        (accessor, handle) ->
            members.add(
                Code.of(
                    "static final ",
                    HANDLE,
                    " "
                        + handle
                        + " = "
                        + (accessor.veiled() ? "erased(" : "")
                        + accessor.kind().finder()
                        + "(",
                    Code.join(", ", finderArguments(accessor)),
                    accessor.veiled() ? "));\n" : ");\n")));
    methods.forEach(
        (accessor, method) -> {
          List<Code> parameters =
              accessor.header().parameterNames().stream().map(Code::of).toList();
          members.add(
              Code.of(
                  "\n",
                  Declarations.method(accessor.header(), method, parameters),
                  "{\n",
                  body(accessor, ""),
                  "}\n"));
        });
    handles.keySet().stream()
        .map(Accessor::kind)
        .distinct()
        .sorted()
        .forEach(kind -> members.add(finder(kind)));
    if (handles.keySet().stream().anyMatch(Accessor::veiled)) {
      members.add(
          Code.of(
              "\nprivate static ",
              HANDLE,
              " erased(",
              HANDLE,
              " handle) {\nreturn handle.asType(handle.type().erase());\n}\n"));
    }
    return Code.of(
        "/** Reaches what Java's rules of access and overriding hide from a companion. */\n",
        "private static final class " + name + " {\n",
        Code.of(members.toArray()),
        Code.of("\nprivate static ", CLASS, "<?> load(", STRING, " name) throws ", FAILURE, " {\n"),
        Code.of(
            "return ", CLASS, ".forName(name, false, " + name + ".class.getClassLoader());\n}\n"),
        Code.of(
            "\nprivate static ",
            HANDLES,
            ".Lookup lookup(",
            CLASS,
            "<?> type) throws ",
            FAILURE,
            " {\n"),
        privateLookup
            ? Code.of("return ", HANDLES, ".privateLookupIn(type, ", HANDLES, ".lookup());\n}\n")
            : lookupForJava8(),
        Code.of("\nstatic <E extends ", THROWABLE, "> ", Code.TypeName.of("java.lang.Error")),
        Code.of(" rethrow(", THROWABLE, " thrown) throws E {\nthrow (E) thrown;\n}\n}\n"));
  }

  /** Code for Java 8 may run on 8, which has only a hidden constructor, or on a later release. */
  private static Code lookupForJava8() {
    Code lookup = Code.of(HANDLES, ".Lookup");
    Code type = Code.of(CLASS, ".class");
    return Code.of(
        "try {\n",
        Code.of("return (", lookup, ") ", HANDLES, ".class.getMethod(\"privateLookupIn\", ", type),
        Code.of(", ", lookup, ".class).invoke(null, type, ", HANDLES, ".lookup());\n"),
        Code.of("} catch (", Code.TypeName.of("java.lang.NoSuchMethodException"), " e) {\n"),
        Code.of(Code.TypeName.of("java.lang.reflect.Constructor"), "<", lookup, "> hidden = "),
        Code.of(lookup, ".class.getDeclaredConstructor(", type, ");\n"),
        "hidden.setAccessible(true);\nreturn hidden.newInstance(type);\n}\n}\n");
  }

  /** Names and descriptors, unlike class literals, can mention private classes. */
  private static List<String> finderArguments(Accessor accessor) {
    List<String> arguments = new ArrayList<>(List.of(accessor.owner().binaryName()));
    if (accessor.kind() == Kind.CALL_SPECIAL) {
      arguments.add(accessor.target().binaryName());
    }
    if (accessor.kind() != Kind.CONSTRUCT) {
      arguments.add(accessor.member());
    }
    arguments.add(accessor.kind().isField() ? "()" + accessor.descriptor() : accessor.descriptor());
    return arguments.stream().map(argument -> "\"" + argument + "\"").toList();
  }

  private static Code finder(Kind kind) {
    boolean special = kind == Kind.CALL_SPECIAL;
    List<Code> parameters = new ArrayList<>(List.of(Code.of(STRING, " className")));
    if (special) {
      parameters.add(Code.of(STRING, " from"));
    }
    if (kind != Kind.CONSTRUCT) {
      parameters.add(Code.of(STRING, " name"));
    }
    parameters.add(Code.of(STRING, " descriptor"));
    String arguments =
        (special ? "load(from), " : "owner, ")
            + (kind == Kind.CONSTRUCT ? "" : "name, ")
            + (kind.isField() ? "type.returnType()" : special ? "type, owner" : "type");
    return Code.of(
        Code.of(
            "\nprivate static ",
            HANDLE,
            " " + kind.finder() + "(",
            Code.join(", ", parameters),
            ") {\ntry {\n"),
        Code.of(CLASS, "<?> owner = load(className);\n"),
        Code.of(
            TYPE,
            " type = ",
            TYPE,
            ".fromMethodDescriptorString(descriptor, owner.getClassLoader());\n"),
        "return lookup(owner)."
            + kind.finder()
            + "("
            + arguments
            + (kind.isField() ? ");\n" : ").asFixedArity();\n"),
        Code.of("} catch (", FAILURE, " e) {\n"),
        Code.of("throw new ", Code.TypeName.of("java.lang.LinkageError")),
        "(className + \" has changed since its companion was compiled\", e);\n}\n}\n");
  }
}

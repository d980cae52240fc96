package dev.fewops.processor.emit;

import dev.fewops.processor.ir.Accessor;
import dev.fewops.processor.ir.Accessor.JvmType;
import dev.fewops.processor.ir.Accessor.Kind;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Header;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A class nested in a companion, whose methods reach hidden members through constant method
 * handles. C2 compiles those to direct access. The class is initialized only if it is used.
 */
final class AccessClass {
  /** One static initializer makes all the handles, and like any method it has a largest size. */
  private static final int CAPACITY = 400;

  private static final Code.TypeName HANDLE = Code.TypeName.of("java.lang.invoke.MethodHandle");
  private static final Code.TypeName HANDLES = Code.TypeName.of("java.lang.invoke.MethodHandles");
  private static final Code.TypeName METHOD_TYPE = Code.TypeName.of("java.lang.invoke.MethodType");
  private static final Code.TypeName THROWABLE = Code.TypeName.of("java.lang.Throwable");

  private static final List<String> RESERVED =
      List.of(
          "clone equals finalize getClass hashCode notify notifyAll toString wait lookup rethrow"
              .split(" "));

  private final String name;
  private final Names names = new Names();
  private final Map<Accessor, String> methods = new LinkedHashMap<>();

  AccessClass(String name) {
    this.name = name;
    RESERVED.forEach(names::reserve);
  }

  String name() {
    return name;
  }

  Map<Accessor, String> methods() {
    return methods;
  }

  /** Whether the accessor is here, or there is room for it. */
  boolean accepts(Accessor accessor) {
    return methods.size() < CAPACITY || methods.containsKey(accessor);
  }

  /** The qualified name of an accessor's method. */
  String add(Accessor accessor) {
    return name + "." + methods.computeIfAbsent(accessor, key -> names.claim(wantedName(key)));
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
    List<Object> fields = new ArrayList<>();
    List<Object> lookups = new ArrayList<>();
    List<Object> bodies = new ArrayList<>();
    methods.forEach(
        (accessor, method) -> {
          String handle =
              names.claim(
                  method.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", "_").toUpperCase(Locale.ROOT)
                      + "_HANDLE");
          fields.add(Code.of("private static final ", HANDLE, " " + handle + ";\n"));
          lookups.add(Code.of(handle + " = ", lookup(accessor), ";\n"));
          bodies.add(method(accessor, method, handle));
        });
    return Code.of(
        "/** Reaches the members that Java's access rules hide from a companion. */\n",
        "private static final class " + name + " {\n",
        Code.of(fields.toArray()),
        "\nstatic {\ntry {\n",
        Code.of(lookups.toArray()),
        "} catch (",
        Code.TypeName.of("java.lang.ReflectiveOperationException"),
        " e) {\nthrow new ",
        Code.TypeName.of("java.lang.LinkageError"),
        "(\"This companion does not match its class. Compile them together.\", e);\n}\n}\n",
        Code.of(bodies.toArray()),
        Code.of(
            "\nprivate static ",
            HANDLES,
            ".Lookup lookup(",
            Code.TypeName.of("java.lang.Class"),
            "<?> type) throws "),
        privateLookup
            ? Code.of(
                Code.TypeName.of("java.lang.IllegalAccessException"),
                " {\nreturn ",
                HANDLES,
                ".privateLookupIn(type, ",
                HANDLES,
                ".lookup());\n}\n")
            : lookupForJava8(),
        Code.of(
            "\nprivate static <E extends ", THROWABLE, "> ", Code.TypeName.of("java.lang.Error")),
        Code.of(" rethrow(", THROWABLE, " thrown) throws E {\nthrow (E) thrown;\n}\n}\n"));
  }

  /** Code for Java 8 may run on 8, which has only a hidden constructor, or on a later release. */
  private static Code lookupForJava8() {
    Code lookup = Code.of(HANDLES, ".Lookup");
    Code type = Code.of(Code.TypeName.of("java.lang.Class"), ".class");
    return Code.of(
        Code.of(Code.TypeName.of("java.lang.ReflectiveOperationException"), " {\ntry {\n"),
        Code.of("return (", lookup, ") ", HANDLES, ".class.getMethod(\"privateLookupIn\", ", type),
        Code.of(", ", lookup, ".class).invoke(null, type, ", HANDLES, ".lookup());\n"),
        Code.of("} catch (", Code.TypeName.of("java.lang.NoSuchMethodException"), " e) {\n"),
        Code.of(Code.TypeName.of("java.lang.reflect.Constructor"), "<", lookup, "> hidden = "),
        Code.of(lookup, ".class.getDeclaredConstructor(", type, ");\n"),
        "hidden.setAccessible(true);\nreturn hidden.newInstance(type);\n}\n}\n");
  }

  private static Code lookup(Accessor accessor) {
    Kind kind = accessor.kind();
    List<Code> signature = new ArrayList<>(List.of(accessor.erasedResult().expression()));
    accessor.erasedParameters().stream().map(JvmType::expression).forEach(signature::add);
    List<JvmType> parameters = accessor.erasedParameters();
    boolean mayCollect =
        !parameters.isEmpty() && parameters.get(parameters.size() - 1).descriptor().startsWith("[");
    return Code.of(
        "lookup(",
        accessor.owner().expression(),
        ")." + kind.finder() + "(",
        accessor.target().expression(),
        kind == Kind.CONSTRUCT ? ", " : ", \"" + accessor.member() + "\", ",
        kind.isField()
            ? signature.get(0)
            : Code.of(METHOD_TYPE, ".methodType(", Code.join(", ", signature), ")"),
        kind == Kind.CALL_SPECIAL ? Code.of(", ", accessor.owner().expression()) : Code.EMPTY,
        mayCollect ? ").asFixedArity()" : ")");
  }

  private static Code method(Accessor accessor, String method, String handle) {
    Header header = accessor.header();
    String call = handle + ".invoke(" + String.join(", ", header.parameterNames()) + ");\n";
    Code body;
    if (accessor.kind().isWrite()) {
      body = Code.of(call, "return value;\n");
    } else {
      body = header.isVoid() ? Code.of(call) : Code.of("return (", header.result(), ") " + call);
    }
    String caught = "thrown";
    while (header.parameterNames().contains(caught)) {
      caught += "_";
    }
    List<Code> parameters = header.parameterNames().stream().map(Code::of).toList();
    return Code.of(
        "\n",
        Declarations.method(header, method, parameters),
        "{\ntry {\n",
        body,
        "} catch (",
        THROWABLE,
        " " + caught + ") {\nthrow rethrow(" + caught + ");\n}\n}\n");
  }
}

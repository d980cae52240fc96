package dev.fewops.processor;

import static com.google.common.truth.Truth.assertWithMessage;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;

/**
 * A class {@code p.T} that has been compiled with the processor, ready to be called beside its
 * companion. Compiling fails the test on any error, and on any warning from Fewops or its output.
 */
public final class Compiled {
  private static final String PREAMBLE =
      "package p; import dev.fewops.*; import dev.fewops.matrix.*; import java.math.*;"
          + " import java.util.*; import java.util.function.*; ";

  private static final int MOST_FAULTS = 10;
  private static final int LONGEST_SHOWN = 20_000;

  private final Javac javac;
  private final ClassLoader loader;

  private Compiled(Javac javac) {
    this.javac = javac;
    this.loader = javac.newLoader();
  }

  /** Compiles members of {@code T}, with the usual imports and no line before them. */
  public static Compiled members(String members, String... options) {
    return file("public class T { " + members + "\n}", options);
  }

  /** Compiles the rest of a file in package {@code p}, after the usual imports. */
  public static Compiled file(String text, String... options) {
    return sources(Map.of("p/T.java", PREAMBLE + text), options);
  }

  /** Compiles whole files, given by their paths. */
  public static Compiled sources(Map<String, String> sources, String... options) {
    Javac javac = Javac.run(sources, List.of(options));
    List<String> faults =
        javac.diagnostics().stream()
            .filter(
                d ->
                    d.getKind() == Diagnostic.Kind.ERROR
                        || (d.getKind() != Diagnostic.Kind.NOTE
                            && (d.getMessage(Locale.ROOT).contains("[fewops]")
                                || String.valueOf(d.getSource()).contains("Optimized.java"))))
            .map(Object::toString)
            .limit(MOST_FAULTS)
            .toList();
    String generated = javac.generated();
    assertWithMessage(
            "compiling, with this generated:\n%s",
            generated.length() > LONGEST_SHOWN ? "(too long to show)" : generated)
        .that(faults)
        .isEmpty();
    return new Compiled(javac);
  }

  public Javac javac() {
    return javac;
  }

  /** All the generated source. */
  public String generated() {
    return javac.generated();
  }

  /** What the note on a method or a type says after its name. */
  public String note(String name) {
    String prefix = "[fewops] " + name + ": ";
    List<String> notes = javac.messages(Diagnostic.Kind.NOTE);
    return notes.stream()
        .filter(note -> note.startsWith(prefix))
        .map(note -> note.substring(prefix.length()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no note on " + name + " in " + notes));
  }

  /** The operations that a method is left with, by its note. It must have been understood. */
  public int operations(String method) {
    Matcher matcher = Pattern.compile("(?:-> |nothing to gain on )(\\d+)").matcher(note(method));
    assertWithMessage(note(method)).that(matcher.find()).isTrue();
    return Integer.parseInt(matcher.group(1));
  }

  /** Calls a method of {@code T}, on a new instance if it needs one. What it throws is thrown. */
  public Object original(String name, Object... arguments) {
    Method method = method("p.T", name);
    return invoke(
        method, Modifier.isStatic(method.getModifiers()) ? null : newInstance(), arguments);
  }

  /** Calls the companion method in the same way. */
  public Object companion(String name, Object... arguments) {
    List<Object> all = new ArrayList<>(Arrays.asList(arguments));
    if (!Modifier.isStatic(method("p.T", name).getModifiers())) {
      all.add(0, newInstance());
    }
    return invoke(method("p.TOptimized", name), null, all.toArray());
  }

  /** Asserts that both return equal values, or throw exceptions of one class. */
  public void assertAgree(String name, Object... arguments) {
    Object expected = outcome(() -> original(name, arguments));
    assertWithMessage("%s%s in\n%s", name, Arrays.deepToString(arguments), generated())
        .that(outcome(() -> companion(name, arguments)))
        .isEqualTo(expected);
  }

  /** A compiled class, by its binary name. */
  public Class<?> load(String name) {
    try {
      return loader.loadClass(name);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  private static Object outcome(Supplier<Object> call) {
    try {
      return call.get();
    } catch (RuntimeException e) {
      return e.getClass();
    }
  }

  private Method method(String owner, String name) {
    Method method =
        Arrays.stream(load(owner).getDeclaredMethods())
            .filter(candidate -> candidate.getName().equals(name))
            .findFirst()
            .orElseThrow(() -> new AssertionError(owner + " has no method " + name));
    method.setAccessible(true);
    return method;
  }

  private Object newInstance() {
    try {
      Constructor<?> constructor = load("p.T").getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  private static Object invoke(Method method, Object receiver, Object[] arguments) {
    try {
      return method.invoke(receiver, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(e.getCause());
    } catch (IllegalAccessException | IllegalArgumentException e) {
      throw new AssertionError("cannot call " + method, e);
    }
  }
}

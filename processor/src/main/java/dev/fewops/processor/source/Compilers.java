package dev.fewops.processor.source;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Proxy;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import org.jspecify.annotations.Nullable;

/** What compilers and build tools do differently, and the way around each. */
public final class Compilers {
  private static final int MOST_WRAPPERS = 8;

  private final ProcessingEnvironment environment;
  private final @Nullable ProcessingEnvironment javac;

  public Compilers(ProcessingEnvironment environment) {
    this.environment = environment;
    this.javac = findJavac(environment);
  }

  /** The running javac, or null under another compiler. */
  public @Nullable JavacTask javacTask() {
    return javac == null ? null : JavacTask.instance(javac);
  }

  /** The file that declares a top-level type, or null if the compiler does not say. */
  public @Nullable FileObject fileOf(TypeElement type) {
    if (javac != null) {
      TreePath path = Trees.instance(javac).getPath(type);
      return path == null ? null : path.getCompilationUnit().getSourceFile();
    }
    try {
      // Since JDK 18, which is later than the release that this class is compiled for.
      return (FileObject)
          Elements.class
              .getMethod("getFileObjectOf", Element.class)
              .invoke(environment.getElementUtils(), type);
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }

  /** The text of that file, decoded as the compiler decodes it, or null if it cannot be had. */
  @Nullable String textOf(TypeElement type) {
    FileObject file = fileOf(type);
    try {
      return file == null ? null : file.getCharContent(true).toString();
    } catch (IOException e) {
      return null;
    }
  }

  /** Javac's API accepts only javac's own environment, which build tools hide in wrappers. */
  private static @Nullable ProcessingEnvironment findJavac(ProcessingEnvironment outermost) {
    ProcessingEnvironment candidate = outermost;
    for (int i = 0; i < MOST_WRAPPERS && candidate != null; i++) {
      if (candidate.getClass().getName().startsWith("com.sun.tools.javac.")) {
        return candidate;
      }
      candidate = wrappedBy(candidate);
    }
    return null;
  }

  /** Gradle keeps it in a field of its wrapper, and IntelliJ in a field of a proxy's handler. */
  private static @Nullable ProcessingEnvironment wrappedBy(ProcessingEnvironment wrapper) {
    Object holder =
        Proxy.isProxyClass(wrapper.getClass()) ? Proxy.getInvocationHandler(wrapper) : wrapper;
    for (Class<?> type = holder.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (read(field, holder) instanceof ProcessingEnvironment inner) {
          return inner;
        }
      }
    }
    return null;
  }

  private static @Nullable Object read(Field field, Object holder) {
    try {
      field.setAccessible(true);
      return field.get(holder);
    } catch (IllegalAccessException | InaccessibleObjectException e) {
      return null;
    }
  }
}

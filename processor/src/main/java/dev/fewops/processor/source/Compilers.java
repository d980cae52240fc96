package dev.fewops.processor.source;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Proxy;
import java.nio.charset.Charset;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** What compilers and build tools do differently, and the way around each. */
public final class Compilers {
  private static final int MOST_WRAPPERS = 8;

  private final ProcessingEnvironment environment;
  private final @Nullable ProcessingEnvironment javac;
  private final boolean ecj;

  public Compilers(ProcessingEnvironment environment) {
    this.environment = environment;
    this.javac = findJavac(environment);
    this.ecj = Ecj.provides(environment);
  }

  /** The running javac, or null under another compiler. */
  public @Nullable JavacTask javacTask() {
    return javac == null ? null : JavacTask.instance(javac);
  }

  /** Whether a class comes from a source file, as far as the compiler says. */
  public boolean hasSource(TypeElement type) {
    return unitOf(Nesting.outermost(type)) != null;
  }

  /** The class of a canonical name, if code in the module of {@code user} can see one. */
  public @Nullable TypeElement seenFrom(Element user, String name) {
    Elements elements = environment.getElementUtils();
    ModuleElement module = elements.getModuleOf(user);
    return module == null || (ecj && module.isUnnamed())
        ? elements.getTypeElement(name)
        : elements.getTypeElement(module, name);
  }

  /** Opens a generated file, in the encoding that the compiler will read it in. */
  public Writer openWriter(FileObject file) throws IOException {
    Charset encoding = ecj ? Ecj.encoding(environment) : null;
    return encoding == null
        ? file.openWriter()
        : new OutputStreamWriter(file.openOutputStream(), encoding);
  }

  /** The source file that declares a top-level type, or null if the compiler does not say. */
  public @Nullable FileObject fileOf(TypeElement type) {
    if (javac != null) {
      TreePath path = Trees.instance(javac).getPath(type);
      return path == null ? null : path.getCompilationUnit().getSourceFile();
    }
    try {
      // Since JDK 18, which is later than the release that this class is compiled for.
      Object found =
          Elements.class
              .getMethod("getFileObjectOf", Element.class)
              .invoke(environment.getElementUtils(), type);
      return found instanceof JavaFileObject file && file.getKind() == JavaFileObject.Kind.SOURCE
          ? file
          : null;
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }

  /** Something that is equal for the top-level types of one source file, or null. */
  @Nullable Object unitOf(TypeElement type) {
    return ecj ? Ecj.unitOf(type) : fileOf(type);
  }

  /** The text of a top-level type's file as the compiler decodes it, or null if it is not known. */
  public @Nullable String textOf(TypeElement type) {
    if (ecj) {
      return Ecj.textOf(type);
    }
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

package dev.fewops.processor;

import dev.fewops.processor.emit.CompanionFile;
import dev.fewops.processor.source.Compilers;
import dev.fewops.processor.source.Nesting;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.FileObject;
import org.jspecify.annotations.Nullable;

/**
 * Writes companions, in builds that may still hold those of an earlier build.
 *
 * <p>An old companion on the class path or the source path gives way to the new one. One that is
 * among the compiler's input files cannot, since it has been parsed already. That is harmless if
 * nothing has changed. Otherwise the file is brought up to date, and this build has to fail.
 */
final class CompanionWriter {
  private final Filer filer;
  private final Compilers compilers;
  private final Messages messages;
  private final Set<String> inputs = new HashSet<>();
  private final Set<String> written = new HashSet<>();
  private Set<String> current = Set.of();

  CompanionWriter(Filer filer, Compilers compilers, Messages messages) {
    this.filer = filer;
    this.compilers = compilers;
    this.messages = messages;
  }

  void startRound(RoundEnvironment round) {
    ElementFilter.typesIn(round.getRootElements()).forEach(type -> inputs.add(nameOf(type)));
    current = Set.copyOf(written);
  }

  /** Whether a class is a companion that this build has yet to replace. */
  boolean isStale(TypeElement type) {
    TypeElement original = originalOf(type);
    return original != null && compilers.hasSource(original) && !current.contains(nameOf(type));
  }

  /** The companion that an earlier build made for a type, if it is still around. */
  @Nullable TypeElement earlier(Companion companion) {
    TypeElement found = compilers.seenFrom(companion.type(), companion.qualifiedName());
    return found != null && companion.type().equals(originalOf(found)) ? found : null;
  }

  /** Takes the methods out of such a companion, for a type that no longer has any marked. */
  void empty(Companion companion) {
    TypeElement earlier = earlier(companion);
    if (earlier != null
        && isStale(earlier)
        && !ElementFilter.methodsIn(earlier.getEnclosedElements()).isEmpty()) {
      CompanionFile file =
          new CompanionFile(
              companion.packageName(),
              companion.simpleName(),
              List.of(),
              name -> compilers.seenFrom(earlier, companion.inPackage(name)) != null);
      write(
          companion,
          file.finish(
                  Nesting.path(companion.type()), false, new CompanionFile.Platform(false, false))
              .text());
    }
  }

  /** Returns whether the compiler will compile this text. If not, an error has been reported. */
  boolean write(Companion companion, String text) {
    TypeElement type = companion.type();
    String name = companion.qualifiedName();
    TypeElement found = compilers.seenFrom(type, name);
    if (!written.add(name) || (found != null && !mayReplace(found, type))) {
      messages.nameTaken(type, name);
      return false;
    }
    try {
      if (found != null && inputs.contains(name) && compilers.hasSource(found)) {
        return refresh(type, found, text);
      }
      try (Writer out = compilers.openWriter(filer.createSourceFile(name, type))) {
        out.write(text);
      }
      return true;
    } catch (FilerException e) {
      if (found == null) {
        messages.nameTaken(type, name);
      } else {
        messages.staleCompanion(type, name, false);
      }
    } catch (IOException e) {
      messages.cannotWrite(type, name, e);
    }
    return false;
  }

  private boolean refresh(TypeElement type, TypeElement parsed, String text) throws IOException {
    String old = compilers.textOf(parsed);
    if (old != null && old.lines().toList().equals(text.lines().toList())) {
      return true;
    }
    FileObject file = compilers.fileOf(parsed);
    if (file != null) {
      try (Writer out = compilers.openWriter(file)) {
        out.write(text);
      }
    }
    messages.staleCompanion(type, nameOf(parsed), file != null);
    return false;
  }

  /** Only a companion may be replaced, and not that of another class which is still there. */
  private boolean mayReplace(TypeElement found, TypeElement type) {
    TypeElement original = originalOf(found);
    return Companion.originalName(found) != null && (original == null || original.equals(type));
  }

  private @Nullable TypeElement originalOf(TypeElement type) {
    String name = Companion.originalName(type);
    return name == null ? null : compilers.seenFrom(type, name);
  }

  private static String nameOf(TypeElement type) {
    return type.getQualifiedName().toString();
  }
}

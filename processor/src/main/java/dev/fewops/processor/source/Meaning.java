package dev.fewops.processor.source;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What a simple or qualified name stands for. */
public sealed interface Meaning {
  /** A parameter or local variable. */
  record Variable(Node declaration) implements Meaning {}

  /**
   * A field.
   *
   * @param site the class in which it was looked up. Without a receiver, that is a class around the
   *     method or one that the source names or imports from.
   */
  record Field(
      VariableElement element, TypeMirror type, TypeElement site, @Nullable Expression receiver)
      implements Meaning {}

  /** The length of an array. */
  record Length(Expression array) implements Meaning {}

  /** A field of a receiver whose type is not known. */
  record UnknownField(Expression receiver, String name) implements Meaning {}

  /** A class. */
  record Type(TypeElement element) implements Meaning {}

  /** A companion that has not been generated yet. */
  record Companion(String qualifiedName) implements Meaning {}

  /** A package, or a name that means nothing. */
  record Namespace(String name) implements Meaning {}
}

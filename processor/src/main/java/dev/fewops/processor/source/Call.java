package dev.fewops.processor.source;

import com.github.javaparser.ast.expr.Expression;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * What a method call or a {@code new} may invoke.
 *
 * @param targets one if that is certain, several if it depends on types that are not known, and
 *     none if the receiver's type is not known
 * @param receiver the expression before the dot, unless there is none or it names a class
 */
public record Call(List<Target> targets, @Nullable Expression receiver) {
  /**
   * A method or a constructor.
   *
   * @param type its signature as a member of the receiver's type
   * @param site the class in which it was looked up
   * @param spreads whether the last arguments are gathered into an array
   */
  public record Target(
      ExecutableElement element, ExecutableType type, TypeElement site, boolean spreads) {
    /** The type that the argument at an index is converted to. */
    public TypeMirror parameter(int index) {
      List<? extends TypeMirror> parameters = type.getParameterTypes();
      int last = parameters.size() - 1;
      return spreads && index >= last
          ? ((ArrayType) parameters.get(last)).getComponentType()
          : parameters.get(index);
    }
  }

  /** The target, if it is certain. */
  public @Nullable Target target() {
    return targets.size() == 1 ? targets.get(0) : null;
  }
}

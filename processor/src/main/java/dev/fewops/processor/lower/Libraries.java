package dev.fewops.processor.lower;

import dev.fewops.processor.graph.Function;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.ir.Algebra;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.source.Nesting;
import dev.fewops.processor.source.Primitives;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What is known of library methods: which have no effects, and roughly what those cost. */
final class Libraries {
  private static final Set<String> MATH_CLASSES =
      Set.of(
          "java.lang.Math",
          "java.lang.StrictMath",
          "org.apache.commons.math3.util.FastMath",
          "org.hipparchus.util.FastMath");

  private static final Set<String> BOX_CLASSES =
      Set.of("java.lang.Integer", "java.lang.Long", "java.lang.Float", "java.lang.Double");

  /** The functions of those classes that cannot throw, with their costs. */
  private static final Map<String, Double> FUNCTIONS = new HashMap<>();

  static {
    functions(1, "abs min max copySign signum toRadians toDegrees fma multiplyHigh multiplyFull");
    functions(
        1, "isNaN isInfinite isFinite compare compareUnsigned rotateLeft rotateRight bitCount");
    functions(
        1, "numberOfLeadingZeros numberOfTrailingZeros highestOneBit lowestOneBit reverseBytes");
    functions(1, "longBitsToDouble doubleToLongBits doubleToRawLongBits toUnsignedLong");
    functions(1, "intBitsToFloat floatToIntBits floatToRawIntBits");
    functions(3, "floor ceil rint round ulp nextUp nextDown nextAfter getExponent scalb");
    functions(12, "sqrt");
    functions(40, "sin cos exp log log10");
    functions(60, "tan pow expm1 log1p cbrt hypot IEEEremainder");
    functions(100, "asin acos atan atan2 sinh cosh tanh asinh acosh atanh");
  }

  /** Their other pure functions: these throw on overflow or on a zero divisor. */
  private static final Pattern PARTIAL_FUNCTIONS =
      Pattern.compile(".*Exact|floorDiv|floorMod|ceilDiv|ceilMod|clamp");

  /** Methods of the big numbers and of matrices that only look at a value. */
  private static final Set<String> CHEAP_METHODS =
      Set.of("signum", "compareTo", "scale", "testBit", "bitLength", "valueOf", "rows", "columns");

  private static final Set<String> IMMUTABLE_CLASSES =
      Set.of("java.math.MathContext", "java.math.RoundingMode", "java.lang.String");

  /** Methods that check, or report, the class that calls them. */
  private static final Pattern CALLER_SENSITIVE =
      Pattern.compile(
          "java\\.lang\\.(invoke\\.MethodHandles\\.lookup|StackWalker\\..*|reflect\\.(Method\\.invoke"
              + "|Constructor\\.newInstance|Field\\.[gs]et(Boolean|Byte|Short|Char|Int|Long|Float|Double)?)"
              + "|Class\\.newInstance|Thread\\.getStackTrace)|java\\.util\\.concurrent\\..*\\.newUpdater");

  private Libraries() {}

  private static void functions(double cost, String names) {
    for (String name : names.split(" ", -1)) {
      FUNCTIONS.put(name, cost);
    }
  }

  /** The function that a method is, if it maps primitives to a primitive and cannot throw. */
  static @Nullable Function function(ExecutableElement method) {
    String name = method.getSimpleName().toString();
    Double cost = FUNCTIONS.get(name);
    return cost != null && isOnPrimitives(method) ? new Function(owner(method), name, cost) : null;
  }

  /** The operation that a function is, where the optimizer knows more of it than its name. */
  static Op operation(Function function) {
    boolean standard = function.owner().endsWith("Math") && function.owner().startsWith("java.");
    return switch (function.name()) {
      case "min" -> standard ? Op.MIN : Op.CALL;
      case "max" -> standard ? Op.MAX : Op.CALL;
      case "pow" -> Op.POW;
      default -> Op.CALL;
    };
  }

  /** The effect of calling a library's method or constructor, if it is known to be pure. */
  static @Nullable Effect effect(ExecutableElement method) {
    Function function = function(method);
    String name = method.getSimpleName().toString();
    if (function != null) {
      return new Effect.Pure(true, function.cost());
    } else if (isOnPrimitives(method) && PARTIAL_FUNCTIONS.matcher(name).matches()) {
      return new Effect.Pure(true, 2);
    }
    TypeElement owner = Nesting.owner(method);
    Algebra algebra = Algebras.of(owner.asType());
    TypeMirror result =
        method.getKind() == ElementKind.CONSTRUCTOR ? owner.asType() : method.getReturnType();
    boolean pure =
        algebra != null
            && isImmutable(result)
            && !name.contains("Prime")
            && method.getParameters().stream().allMatch(p -> isImmutable(p.asType()));
    if (algebra == null || !pure) {
      return null;
    }
    return new Effect.Pure(true, CHEAP_METHODS.contains(name) ? 0 : algebra.domain().cost(Op.MUL));
  }

  /** Whether nothing tells two equal values of a type apart, short of comparing references. */
  static boolean isImmutable(TypeMirror type) {
    return Primitives.unboxed(type) != null
        || Algebras.of(type) != null
        || IMMUTABLE_CLASSES.contains(Primitives.className(type));
  }

  static boolean isCallerSensitive(ExecutableElement method) {
    String owner = owner(method);
    return owner.startsWith("java.")
        && !MATH_CLASSES.contains(owner)
        && CALLER_SENSITIVE.matcher(owner + "." + method.getSimpleName()).matches();
  }

  private static boolean isOnPrimitives(ExecutableElement method) {
    return (MATH_CLASSES.contains(owner(method)) || BOX_CLASSES.contains(owner(method)))
        && Nesting.isStatic(method)
        && method.getModifiers().contains(Modifier.PUBLIC)
        && method.getReturnType().getKind().isPrimitive()
        && method.getParameters().stream().allMatch(p -> p.asType().getKind().isPrimitive());
  }

  private static String owner(ExecutableElement method) {
    return Nesting.owner(method).getQualifiedName().toString();
  }
}

package dev.fewops.processor.lower;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.Expression;
import dev.fewops.processor.ir.Algebra;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Code.Impact;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Place;
import dev.fewops.processor.ir.Precedence;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.source.Meaning;
import dev.fewops.processor.source.Nesting;
import dev.fewops.processor.source.Obstacle;
import dev.fewops.processor.source.Primitives;
import dev.fewops.processor.source.Syntax;
import dev.fewops.processor.source.UnsupportedException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Lowers the uses of variables, fields and array elements. */
final class Places {
  private static final Map<String, Integer> NAMED_NUMBERS =
      Map.of("ZERO", 0, "ONE", 1, "TWO", 2, "TEN", 10);

  /** A variable, field or element whose address has been evaluated. */
  record Location(Supplier<Value> read, Consumer<Code> write) {}

  private final Frame frame;

  Places(Frame frame) {
    this.frame = frame;
  }

  /** The value of a name, field or element, or null, with no step added, if it has to be quoted. */
  @Nullable Value read(Expression e) {
    Meaning meaning = frame.body.resolver().meaning(e);
    if (meaning instanceof Meaning.Length length && frame.values.canYield(length.array())) {
      Value array = frame.values.value(length.array());
      return frame.steps.evaluate(
          frame.steps.newValue(TypeKind.INT).hinted("length"),
          Code.of(new Code.Hole(array, Precedence.PRIMARY), ".length"),
          Precedence.PRIMARY,
          new Effect.Read(new Place("length", List.of(array)), true, true));
    } else if (meaning instanceof Meaning.Field field && namedNumber(field) != null) {
      return frame.steps.constant(
          field.type(), Objects.requireNonNull(namedNumber(field)), constantName(field));
    }
    Location location = locate(e);
    return location == null ? null : location.read().get();
  }

  private static @Nullable BigInteger namedNumber(Meaning.Field field) {
    Algebra algebra = Algebras.of(field.type());
    Integer number = NAMED_NUMBERS.get(field.element().getSimpleName().toString());
    boolean standard = Nesting.packageName(field.element()).equals("java.math");
    return algebra != null && number != null && standard && field.receiver() == null
        ? BigInteger.valueOf(number)
        : null;
  }

  /** Evaluates the address of an expression. Gives null, and adds no step, if it cannot. */
  @Nullable Location locate(Expression e) {
    TypeMirror type = frame.type(e);
    if (type == null || !frame.values.canYield(e)) {
      return null;
    }
    Meaning meaning = frame.body.resolver().meaning(e);
    if (meaning instanceof Meaning.Variable variable) {
      return variable(variable.declaration(), type);
    } else if (meaning instanceof Meaning.Field field) {
      Expression receiver = field.receiver();
      return receiver == null || frame.values.canYield(receiver) ? field(field, e) : null;
    }
    return e instanceof ArrayAccessExpr access
            && frame.values.canYield(access.getName())
            && frame.values.canYieldPrimitive(access.getIndex())
        ? element(access, type)
        : null;
  }

  private Location variable(Node declaration, TypeMirror type) {
    Local local = frame.local(declaration);
    boolean changes =
        !(declaration instanceof Parameter) || frame.body.variables().isReassigned(declaration);
    return new Location(
        () -> frame.steps.load(local, type, changes),
        code -> frame.steps.add(new Step.Store(local, code, frame.steps.line())));
  }

  private Location element(ArrayAccessExpr access, TypeMirror type) {
    Value array = frame.values.value(access.getName());
    Value index = frame.values.value(access.getIndex(), TypeKind.INT);
    String family = (Primitives.isPrimitive(type) ? Primitives.name(type.getKind()) : "") + "[]";
    Place place = new Place(family, List.of(array, index));
    Code code = Code.of(new Code.Hole(array, Precedence.PRIMARY), "[", index, "]");
    String hint =
        array.hint() + (access.getIndex().isIntegerLiteralExpr() ? index.constant() : "At");
    return new Location(
        () ->
            load(
                access,
                frame.steps.newValue(type).hinted(hint),
                code,
                new Effect.Read(place, false, true)),
        value ->
            store(
                access,
                Code.of(code, " = ", value),
                new Effect.Write(place, value.asValue(), true)));
  }

  private Location field(Meaning.Field field, Expression e) {
    VariableElement element = field.element();
    Expression written = field.receiver();
    Value evaluated = written == null ? null : frame.values.value(written);
    Value object =
        Nesting.isStatic(element)
            ? null
            : evaluated != null ? evaluated : frame.receivers.value(field.site());
    Code receiver = object == null ? null : Code.of(new Code.Hole(object, Precedence.PRIMARY));
    Place place = place(element, object);
    boolean plain = !element.getModifiers().contains(Modifier.VOLATILE);
    boolean foreign = object == null && frame.body.mayInitialize(Nesting.owner(element));
    boolean mayThrow = foreign || (object != null && written != null);
    Runnable initialize =
        () -> {
          if (foreign) {
            frame.steps.execute(
                Code.EMPTY, new Effect.Initializes(Nesting.owner(element).toString()));
          }
        };
    return new Location(
        () -> {
          initialize.run();
          Value value =
              frame.steps.newValue(field.type()).hinted(element.getSimpleName().toString());
          Effect effect =
              plain ? new Effect.Read(place, isFixed(element), mayThrow) : Effect.Plain.ANY;
          return load(e, value, get(field, receiver), effect);
        },
        value -> {
          initialize.run();
          Effect effect =
              plain ? new Effect.Write(place, value.asValue(), mayThrow) : Effect.Plain.ANY;
          store(e, set(field, receiver, value), effect);
        });
  }

  static Place place(VariableElement field, @Nullable Value object) {
    String family = Nesting.owner(field).getQualifiedName() + "." + field.getSimpleName();
    return new Place(family, object == null ? List.of() : List.of(object));
  }

  /** Whether a field keeps its value. The streams of {@code System} are final and still change. */
  static boolean isFixed(VariableElement field) {
    return field.getModifiers().contains(Modifier.FINAL)
        && !Nesting.owner(field).getQualifiedName().contentEquals("java.lang.System");
  }

  private Value load(Expression e, Value value, Code code, Effect effect) {
    frame.at(e);
    return frame.steps.evaluate(value, code, Precedence.PRIMARY, effect);
  }

  private void store(Expression e, Code code, Effect effect) {
    frame.at(e);
    frame.steps.execute(code, code.impact() == Impact.NONE ? effect : Effect.Plain.ANY);
  }

  /** A name or a field access as syntax. */
  Code quote(Expression e) {
    Meaning meaning = frame.body.resolver().meaning(e);
    if (meaning instanceof Meaning.Variable variable) {
      boolean varies = frame.body.variables().isReassigned(variable.declaration());
      return frame
          .local(variable.declaration())
          .mention()
          .raisedTo(varies ? Impact.READS : Impact.NONE);
    } else if (meaning instanceof Meaning.Field field) {
      Code code = get(field, receiver(field));
      VariableElement element = field.element();
      boolean acts =
          element.getModifiers().contains(Modifier.VOLATILE)
              || (Nesting.isStatic(element) && frame.body.mayInitialize(Nesting.owner(element)));
      return field.receiver() == null && element.getConstantValue() instanceof String constant
          ? Code.of(Quoter.stringLiteral(constant))
          : code.raisedTo(acts ? Impact.ANY : Impact.READS);
    } else if (meaning instanceof Meaning.Length length) {
      return Code.of(frame.quoter.operand(length.array(), Precedence.PRIMARY), ".length")
          .raisedTo(Impact.READS);
    } else if (meaning instanceof Meaning.UnknownField unknown) {
      if (frame.body.visibility().mayBeHidden(unknown.name())) {
        throw new UnsupportedException(Obstacle.HIDDEN_MEMBER, unknown.name(), e);
      }
      Code receiver = frame.quoter.operand(unknown.receiver(), Precedence.PRIMARY);
      return Code.of(receiver, "." + unknown.name()).raisedTo(Impact.ANY);
    }
    throw new UnsupportedException(Obstacle.CONSTRUCT, "the expression " + e, e);
  }

  /** The object whose field is used, as an operand, or null if the field is static. */
  @Nullable Code receiver(Meaning.Field field) {
    Expression receiver = field.receiver();
    if (Nesting.isStatic(field.element())) {
      if (receiver != null && !isSimple(receiver)) {
        throw new UnsupportedException(
            Obstacle.CONSTRUCT, "a static field of a computed object", receiver);
      }
      return null;
    } else if (receiver == null) {
      return frame.receivers.operand(field.site());
    } else if (!receiver.isSuperExpr()) {
      return frame.quoter.operand(receiver, Precedence.PRIMARY);
    }
    Code self = frame.receivers.operand(frame.receivers.site(receiver));
    return isOpen(field)
        ? Code.of(
            "((", frame.types.of(Objects.requireNonNull(frame.type(receiver))), ") ", self, ")")
        : self;
  }

  /** Whether evaluating an expression does nothing: it is {@code this} or a local variable. */
  boolean isSimple(Expression e) {
    Expression bare = Syntax.bare(e);
    return bare.isThisExpr()
        || bare.isSuperExpr()
        || frame.body.resolver().meaning(bare) instanceof Meaning.Variable;
  }

  boolean isOpen(Meaning.Field field) {
    return frame.body.visibility().isOpen(field.element())
        && !frame.types.isVeiled(field.site().asType())
        && !frame.types.isVeiled(field.type());
  }

  /** The name of a constant field, if the companion may use it. */
  @Nullable Code constantName(Meaning.Field field) {
    boolean usable =
        Nesting.isStatic(field.element()) && frame.body.visibility().canName(field.site());
    return usable && isOpen(field) ? get(field, null) : null;
  }

  Code get(Meaning.Field field, @Nullable Code receiver) {
    if (isOpen(field)) {
      Code qualifier = receiver != null ? receiver : frame.types.of(field.site());
      return Code.of(qualifier, "." + field.element().getSimpleName());
    }
    Code argument = receiver != null ? receiver : Code.EMPTY;
    return Code.of(frame.accessors.field(field.element(), field.site(), false), "(", argument, ")");
  }

  Code set(Meaning.Field field, @Nullable Code receiver, Code value) {
    if (isOpen(field)) {
      return Code.of(get(field, receiver), " = ", value);
    }
    Code arguments = receiver != null ? Code.of(receiver, ", ", value) : value;
    return Code.of(frame.accessors.field(field.element(), field.site(), true), "(", arguments, ")");
  }
}

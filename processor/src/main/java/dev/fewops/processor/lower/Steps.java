package dev.fewops.processor.lower;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Folding;
import dev.fewops.processor.graph.Function;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.ir.Algebra;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Precedence;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.source.Primitives;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Makes values, and appends the steps that yield them to the block being lowered. */
final class Steps {
  private final TypeCodes types;
  private final DeclaredAlgebras declared;
  private final boolean strict;
  private final Map<Domain, Algebra> algebras = new LinkedHashMap<>();
  private final Set<ExecutableElement> stuck = new HashSet<>();
  private final Map<TypeKind, Value> primitives = new EnumMap<>(TypeKind.class);
  private Block block = new Block(Block.Kind.PLAIN);

  /** The reads, in this block, of variables that never change. */
  private Map<Local, Value> fixed = new HashMap<>();

  private int line;
  private int count;

  Steps(TypeCodes types, DeclaredAlgebras declared, boolean strict) {
    this.types = types;
    this.declared = declared;
    this.strict = strict;
  }

  TypeCodes types() {
    return types;
  }

  DeclaredAlgebras declared() {
    return declared;
  }

  boolean isStrict() {
    return strict;
  }

  /** The algebras of the values made so far. */
  Map<Domain, Algebra> algebras() {
    return algebras;
  }

  /** How many steps have been made. */
  int count() {
    return count;
  }

  /** Remembers a helper that could not be inlined here, so that it is tried only once. */
  void markStuck(ExecutableElement helper) {
    stuck.add(helper);
  }

  boolean isStuck(ExecutableElement helper) {
    return stuck.contains(helper);
  }

  int line() {
    return line;
  }

  void moveTo(int newLine) {
    line = newLine;
  }

  void add(Step step) {
    keep(step);
    count++;
  }

  /** Appends a step that was made in a block of its own. */
  void keep(Step step) {
    block.steps().add(step);
  }

  /** Collects the steps that an action adds in a new block. */
  Block nested(Block.Kind kind, Runnable action) {
    Block outer = block;
    Map<Local, Value> outerFixed = fixed;
    int outerLine = line;
    block = new Block(kind);
    fixed = new HashMap<>();
    try {
      action.run();
      return block;
    } finally {
      block = outer;
      fixed = outerFixed;
      line = outerLine;
    }
  }

  Value newValue(TypeMirror type) {
    if (type.getKind().isPrimitive()) {
      return newValue(type.getKind());
    }
    Algebra algebra = Algebras.of(type);
    algebra = algebra != null ? algebra : declared.algebra(type, types);
    Domain domain = algebra == null ? null : lawful(algebra.domain());
    if (algebra != null && domain != null) {
      algebras.put(domain, algebra);
    }
    return Value.of(types.holder(type), domain);
  }

  Value newValue(TypeKind kind) {
    Value like =
        primitives.computeIfAbsent(
            kind, key -> Value.of(Code.of(Primitives.name(key)), lawful(Primitives.domain(key))));
    return like.twin();
  }

  /** Reads a variable. If it never changes, one read serves the whole block. */
  Value load(Local local, TypeMirror type, boolean changes) {
    Value value = changes ? null : fixed.get(local);
    if (value == null) {
      value = newValue(type).hinted(local.name());
      add(new Step.Load(value, local, line));
      fixed.put(local, value);
    }
    return value;
  }

  Value constant(TypeMirror type, Object value, @Nullable Code spelling) {
    return constant(newValue(type), value, spelling);
  }

  Value constant(TypeKind kind, Object value) {
    return constant(newValue(kind), value, null);
  }

  private static Value constant(Value like, Object value, @Nullable Code spelling) {
    Domain domain = Objects.requireNonNull(like.domain());
    return Value.constant(like.type(), domain, Constant.of(value), spelling);
  }

  /** An operator of the language, on operands that are already promoted. */
  Value operator(Op op, TypeKind result, Value... operands) {
    boolean whole = result == TypeKind.INT || result == TypeKind.LONG;
    boolean partial = whole && (op == Op.DIV || op == Op.REM);
    return compute(newValue(result), op, null, List.of(operands), partial);
  }

  Value compute(
      Value result, Op op, @Nullable Function function, List<Value> operands, boolean partial) {
    add(new Step.Compute(result, op, function, operands, partial, line));
    return result;
  }

  Value evaluate(Value result, Code code, Precedence precedence, Effect effect) {
    add(new Step.Evaluate(result, code, precedence, effect, line));
    return result;
  }

  /** An expression statement. */
  void execute(Code code, Effect effect) {
    add(new Step.Evaluate(null, code, Precedence.ANY, effect, line));
  }

  /** Widens or casts a primitive value. */
  Value convert(Value value, TypeKind kind) {
    Carrier to = Primitives.domain(kind).carrier();
    Domain from = Objects.requireNonNull(value.domain());
    Constant constant = value.constant();
    if (from.carrier() == to) {
      return value;
    } else if (constant == null) {
      return compute(newValue(kind), Op.CONVERT, null, List.of(value), false);
    }
    Object converted = Folding.fold(Op.CONVERT, to, List.of(constant.in(from.carrier())));
    return constant(kind, Objects.requireNonNull(converted));
  }

  /** A value of the given primitive or boxed type, as a primitive of the given kind. */
  Value convert(Value value, TypeMirror type, TypeKind kind) {
    if (type.getKind().isPrimitive()) {
      return convert(value, kind);
    }
    TypeKind held = Objects.requireNonNull(Primitives.unboxed(type));
    Code call =
        Code.of(new Code.Hole(value, Precedence.PRIMARY), "." + Primitives.name(held) + "Value()");
    return convert(
        evaluate(newValue(held), call, Precedence.PRIMARY, new Effect.Pure(true, 0)), kind);
  }

  private Domain lawful(Domain domain) {
    return strict ? domain.strict() : domain;
  }
}

package dev.fewops.processor.dispatch;

import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.MatrixCall;
import dev.fewops.processor.ir.MatrixLibrary;
import dev.fewops.processor.ir.Place;
import dev.fewops.processor.ir.Precedence;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Uses;
import dev.fewops.processor.ir.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive steps whose matrix operations can be done all at once, before any of the others.
 *
 * <p>That holds once a guard has found every operand plain and every shape fitting, since the
 * operations then have no effect and cannot throw. The steps between them are given a {@link Role}.
 * A step that has none, because it may change a matrix or is not understood, ends the run.
 */
final class Run {
  /** What becomes of a step. */
  enum Role {
    /** It belongs to the formula. */
    OPERATION,
    /** It needs nothing of the run and cannot throw, so it moves before the run. */
    BEFORE,
    /** It assigns a variable that the run does not read again, so it moves after the run. */
    AFTER,
    /** The guard may do it, to find an operand. It has no effect, and its failure is foreseen. */
    EARLY,
    /** It follows the plan, in its turn. */
    LATE
  }

  /**
   * One step.
   *
   * @param planned what stands for the step where the guard has passed
   */
  record Member(Step written, Role role, Step planned) {
    boolean stays() {
      return role != Role.BEFORE && role != Role.AFTER;
    }
  }

  private static final int LONGEST = 20_000;
  private static final int RECALLED = 64;

  /** The guard may take each value that it needs as a parameter, and has 255 slots for them. */
  private static final int MOST_GUARDED = 120;

  /** A matrix that is read more often than this is formed, and then read as it was written. */
  private static final int MOST_LOOKS = 2;

  private final MatrixLibrary library;
  private final Storage storage;
  private final Translation translation;
  private final Uses uses;
  private final boolean underHandler;
  private final List<Member> members = new ArrayList<>();
  private final Map<Value, Role> roles = new HashMap<>();

  /** For a read, the value that an earlier step read from that place or wrote to it. */
  private final Map<Value, Value> equals = new HashMap<>();

  private final Map<Place, Value> memory = new HashMap<>();
  private final Map<Constant, Value> indices = new HashMap<>();
  private final Set<String> written = new HashSet<>();
  private final Set<Value> guarded = new HashSet<>();
  private final Set<Local> assigned = new HashSet<>();

  private Run(Storage storage, Uses uses, boolean underHandler) {
    this.library = storage.library();
    this.storage = storage;
    this.translation = new Translation(storage);
    this.uses = uses;
    this.underHandler = underHandler;
  }

  /**
   * The longest run with which the steps begin. It ends with an operation or with the write of a
   * result, or is empty.
   *
   * @param before the steps of the block that come before them
   * @param underHandler whether a {@code catch} or {@code finally} can see the method's variables
   */
  static Run of(
      List<Step> before, List<Step> steps, Storage storage, Uses uses, boolean underHandler) {
    Run run = new Run(storage, uses, underHandler);
    run.recall(before);
    int length = 0;
    for (int i = 0;
        i < Math.min(steps.size(), LONGEST) && run.hasRoom() && run.admit(steps.get(i));
        i++) {
      boolean saves =
          steps.get(i).effect() instanceof Effect.Write write
              && write.stored() != null
              && run.computes(write.stored().current());
      length = saves || run.members.get(i).role == Role.OPERATION ? i + 1 : length;
    }
    run.members.subList(length, run.members.size()).clear();
    return run;
  }

  Storage storage() {
    return storage;
  }

  int line() {
    return members.get(0).written.line();
  }

  Translation translation() {
    return translation;
  }

  List<Member> members() {
    return members;
  }

  /** The first value of the run, or from outside it, that is sure to be the same as this one. */
  Value original(Value value) {
    return equals.getOrDefault(value, value);
  }

  /** Whether an operation of the run yields the value. */
  boolean computes(Value value) {
    return roles.get(value) == Role.OPERATION;
  }

  /** Learns what was read since the last step that may have written anything. */
  private void recall(List<Step> before) {
    for (int i = before.size() - 1; i >= Math.max(0, before.size() - RECALLED); i--) {
      Step step = before.get(i);
      if (step.effect().writes() || !step.blocks().isEmpty()) {
        break;
      } else if (step.effect() instanceof Effect.Read read && step.result() != null) {
        memory.put(place(read.place()), step.result());
      }
    }
  }

  private boolean hasRoom() {
    return guarded.size() < MOST_GUARDED;
  }

  private boolean admit(Step step) {
    Operation operation = Operation.of(step);
    Step planned = step;
    Role role;
    if (operation == null) {
      role = roleOf(step);
    } else {
      List<Value> operands = operation.operands().stream().map(this::original).toList();
      role = roleOf(operation, operands);
      if (role == Role.OPERATION) {
        translation.add(operation.call(), operands, operation.result());
      } else if (role == Role.EARLY) {
        boolean columns = operation.call() == MatrixCall.COLUMNS;
        Code size = translation.extent(operands.get(0), columns).code(storage);
        Effect none = new Effect.Pure(false, 0);
        planned = new Step.Evaluate(step.result(), size, Precedence.PRIMARY, none, step.line());
      }
    }
    if (role == Role.OPERATION || role == Role.EARLY) {
      planned.operands().stream()
          .map(this::original)
          .filter(value -> value.constant() == null && !computes(value))
          .forEach(guarded::add);
    }
    if (role != null) {
      members.add(new Member(step, role, planned));
      if (step.result() != null) {
        roles.put(step.result(), role);
      }
    }
    return role != null;
  }

  private @Nullable Role roleOf(Operation operation, List<Value> operands) {
    Value result = operation.result();
    if (operation.library() != library || !(isNumber(result) || storage.kind(result) != null)) {
      return null;
    }
    for (Value operand : operands) {
      Storage.Kind kind = storage.kind(operand);
      boolean known = computes(operand) ? kind != null : isEarly(operand);
      boolean fits = kind == Storage.Kind.DECOMPOSITION ? computes(operand) : kind != null;
      if (!known || !(fits || isNumber(operand))) {
        return null;
      }
    }
    Value matrix = operation.operands().get(0);
    if (operation.isSize()) {
      return Role.EARLY;
    } else if (operation.isLook() && computes(original(matrix)) && uses.of(matrix) > MOST_LOOKS) {
      return Role.LATE;
    }
    return Role.OPERATION;
  }

  private @Nullable Role roleOf(Step step) {
    if (!step.blocks().isEmpty() || !step.code().parts(Code.Mention.class).isEmpty()) {
      return null;
    } else if (step instanceof Step.Load load) {
      return assigned.contains(load.local()) ? null : Role.BEFORE;
    } else if (step instanceof Step.Declare declare) {
      assigned.add(declare.local());
      return underHandler ? null : Role.AFTER;
    } else if (step instanceof Step.Store store) {
      assigned.add(store.local());
      return underHandler || step.code().impact() != Code.Impact.NONE ? null : Role.AFTER;
    } else if (step.floats()) {
      boolean early = step.operands().stream().map(this::original).allMatch(this::isEarlyNumber);
      return isFromOutside(step) ? Role.BEFORE : early ? Role.EARLY : Role.LATE;
    } else if (step.effect() instanceof Effect.Read read && step.result() != null) {
      return roleOfRead(step, read, step.result());
    } else if (step.effect() instanceof Effect.Write write) {
      return roleOfWrite(write);
    }
    boolean pure = step instanceof Step.NullCheck || step.effect() instanceof Effect.Pure;
    return pure ? Role.LATE : null;
  }

  private Role roleOfRead(Step step, Effect.Read read, Value result) {
    Place place = place(read.place());
    Value known = memory.get(place);
    if (known != null && known.type().equals(result.type())) {
      equals.put(result, known);
      return Role.LATE;
    }
    // A static field of another class throws if that class failed to initialize.
    boolean foreseen = !read.mayThrow() || !place.address().isEmpty();
    if (written.contains(place.family())
        || !foreseen
        || !place.address().stream().allMatch(this::isEarly)) {
      return Role.LATE;
    }
    memory.put(place, result);
    boolean stable = read.fixed() || library == MatrixLibrary.FEWOPS;
    return stable && !read.mayThrow() && isFromOutside(step) ? Role.BEFORE : Role.EARLY;
  }

  private @Nullable Role roleOfWrite(Effect.Write write) {
    Place place = place(write.place());
    // A library's matrix may share its arrays with the caller, and may have public fields.
    boolean inside =
        place.family().startsWith("org.ejml.") || (place.isElement() && !isMatrix(write.stored()));
    if (inside && library != MatrixLibrary.FEWOPS) {
      return null;
    }
    written.add(place.family());
    memory.keySet().removeIf(other -> other.family().equals(place.family()));
    if (write.stored() != null) {
      memory.put(place, original(write.stored().current()));
    }
    return Role.LATE;
  }

  private boolean isMatrix(@Nullable Value value) {
    return value != null
        && storage.kind(value) != null
        && !Body.isSame(value.type(), Storage.ARRAY);
  }

  private Place place(Place place) {
    return new Place(
        place.family(), place.current().address().stream().map(this::numbered).toList());
  }

  /** Equal constants are distinct values, so the first stands for the others. */
  private Value numbered(Value value) {
    return value.constant() == null
        ? original(value)
        : indices.computeIfAbsent(value.constant(), key -> value);
  }

  private boolean isFromOutside(Step step) {
    return step.operands().stream()
        .allMatch(v -> roles.getOrDefault(v, Role.BEFORE) == Role.BEFORE);
  }

  private boolean isEarly(Value value) {
    Role role = roles.getOrDefault(value, Role.BEFORE);
    return role == Role.BEFORE || role == Role.EARLY;
  }

  private boolean isEarlyNumber(Value value) {
    return isEarly(value) && isNumber(value);
  }

  private static boolean isNumber(Value value) {
    Domain domain = value.domain();
    return domain != null && domain.carrier().isPrimitive();
  }
}

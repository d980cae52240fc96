package dev.fewops.processor.schedule;

import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Footprint;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import java.util.HashSet;
import java.util.Set;

/** A step together with the steps that are folded into its operands. */
final class Clause {
  /** How freely a statement may move. */
  enum Freedom {
    /** Anywhere. */
    FREE,
    /** Past anything that does not write. */
    READS,
    /** Past anything but what is ordered: it stands in for null checks that were dropped. */
    DEREFERENCES,
    /** Only past what has no order of its own. */
    ORDERED
  }

  final Step root;
  final Set<Value> used = new HashSet<>();
  final Set<Local> referenced = new HashSet<>();

  /** The variables that it assigns, apart from the one that its root stores to. */
  final Set<Local> assigned = new HashSet<>();

  Freedom freedom;
  boolean writes;
  int size = 1;

  /** The line of the source that it can throw at, or 0. */
  int line;

  Clause(Step root) {
    this.root = root;
    Footprint footprint =
        Footprint.of(root instanceof Step.Store ? new Step.Control(root.code(), 0) : root);
    writes = !footprint.writes().isEmpty();
    if (!(root instanceof Step.Declare)) {
      assigned.addAll(footprint.locals());
    }
    freedom = Freedom.FREE;
    root.forEachStep(this::include);
    line = root.effect().mayThrow() ? root.line() : 0;
  }

  private void include(Step step) {
    used.addAll(step.operands());
    step.code().parts(Code.Mention.class).forEach(mention -> referenced.add(mention.local()));
    if (step instanceof Step.Load load) {
      referenced.add(load.local());
    } else if (step instanceof Step.Store store) {
      referenced.add(store.local());
    }
    Effect effect = step.effect();
    if (effect.mayThrow()
        || effect.writes()
        || step instanceof Step.Jump
        || step instanceof Step.Control) {
      restrict(Freedom.ORDERED);
    } else if (step instanceof Step.Compute
        && step.operands().stream().anyMatch(Clause::isObject)) {
      restrict(Freedom.DEREFERENCES);
    } else if (effect instanceof Effect.Read) {
      restrict(Freedom.READS);
    }
  }

  private static boolean isObject(Value value) {
    Domain domain = value.domain();
    return domain == null || !domain.carrier().isPrimitive();
  }

  private void restrict(Freedom other) {
    freedom = other.compareTo(freedom) > 0 ? other : freedom;
  }

  /** Whether this statement may run after a later one instead of before it. */
  boolean canPass(Clause later) {
    if (referenced.stream().anyMatch(later::changes)
        || later.referenced.stream().anyMatch(this::changes)) {
      return false;
    }
    return switch (freedom) {
      case FREE -> true;
      case READS -> !later.writes;
      case DEREFERENCES ->
          later.freedom != Freedom.ORDERED
              && later.assigned.isEmpty()
              && !(later.root instanceof Step.Store);
      case ORDERED ->
          later.assigned.isEmpty()
              && !(later.root instanceof Step.Store)
              && (later.freedom == Freedom.FREE
                  || (later.freedom == Freedom.READS
                      && !writes
                      && later.used.stream().allMatch(Value::isGiven)));
    };
  }

  boolean changes(Local local) {
    return assigned.contains(local)
        || (root instanceof Step.Store store && store.local().equals(local));
  }

  /** Takes in the statement that yields one of the root's operands. */
  void absorb(Clause operand) {
    used.addAll(operand.used);
    referenced.addAll(operand.referenced);
    assigned.addAll(operand.assigned);
    restrict(operand.freedom);
    writes |= operand.writes;
    size += operand.size;
    line = line == 0 ? operand.line : line;
  }
}

package dev.fewops.processor.schedule;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Local;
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
 * Decides which steps are printed as statements, and which as parts of larger expressions. A value
 * that is used once is folded into its use unless that would change the order of effects, lose a
 * name that the user gave, or make a statement too long to read.
 */
public final class Phrasing {
  private static final int LONGEST_STATEMENT = 24;

  /** How many statements a value may be moved past. */
  private static final int REACH = 64;

  /**
   * A step that is printed as a statement.
   *
   * @param line the line of the source that a stack trace should show for it
   * @param declares whether it is a store that declares its variable as well
   */
  public record Phrase(Step step, int line, boolean declares) {}

  private final Uses uses;
  private final Map<Block, List<Phrase>> phrases = new HashMap<>();
  private final Map<Value, Step> folded = new HashMap<>();
  private final Map<Value, Local> held = new HashMap<>();

  public Phrasing(Block body) {
    uses = new Uses(body.steps());
    phrase(body);
  }

  public List<Phrase> of(Block block) {
    return phrases.getOrDefault(block, List.of());
  }

  /** The step that yields a value, if it is to be printed where the value is first used. */
  public @Nullable Step folded(Value value) {
    return folded.get(value);
  }

  /** The variable that holds a value whenever it is used, so that it needs none of its own. */
  public @Nullable Local holder(Value value) {
    return held.get(value);
  }

  /** Whether both arms of a choice are single expressions. */
  public boolean isExpression(Step.Branch choice) {
    return choice.result() != null
        && of(choice.then()).size() == 1
        && of(choice.otherwise()).size() == 1;
  }

  private void phrase(Block block) {
    List<Clause> statements = new ArrayList<>();
    boolean initializes = false;
    for (Step step : block.steps()) {
      step.blocks().forEach(this::phrase);
      if (step.effect() instanceof Effect.Initializes) {
        initializes = true;
        continue;
      }
      Clause statement = new Clause(step);
      if (initializes && step instanceof Step.Evaluate) {
        // The marker is not printed: it is this access that runs the initializer.
        statement.writes = true;
        initializes = false;
      }
      List<Value> operands = step.operands();
      for (int i = operands.size() - 1; i >= 0; i--) {
        fold(operands.get(i), statement, i > 0 && shortCircuits(step), statements);
      }
      statements.add(statement);
    }
    phrases.put(block, finish(statements));
  }

  private static boolean shortCircuits(Step step) {
    return step instanceof Step.Compute compute
        && compute.domain().carrier() == Carrier.BOOLEAN
        && (compute.op() == Op.AND || compute.op() == Op.OR);
  }

  private void fold(Value value, Clause user, boolean conditional, List<Clause> earlier) {
    boolean named = value.name() != null && !(user.root instanceof Step.Store);
    int index = value.isGiven() || uses.of(value) != 1 || named ? -1 : find(value, earlier);
    if (index < 0) {
      return;
    }
    Clause source = earlier.get(index);
    boolean fits =
        isPhrasable(source.root)
            && (!conditional || source.freedom.compareTo(Clause.Freedom.READS) <= 0)
            && (source.size + user.size <= LONGEST_STATEMENT || source.size == 1)
            && (source.line == 0 || user.line == 0 || source.line == user.line)
            && earlier.subList(index + 1, earlier.size()).stream().allMatch(source::canPass);
    if (fits) {
      earlier.remove(index);
      user.absorb(source);
      folded.put(value, source.root);
    }
  }

  private static int find(Value value, List<Clause> statements) {
    for (int i = statements.size() - 1; i >= Math.max(0, statements.size() - REACH); i--) {
      if (value.equals(statements.get(i).root.result())) {
        return i;
      }
    }
    return -1;
  }

  private boolean isPhrasable(Step step) {
    return step instanceof Step.Compute
        || step instanceof Step.Evaluate
        || (step instanceof Step.Branch choice && isExpression(choice));
  }

  /** Lets variables stand for the values in them, and joins declarations to first assignments. */
  private List<Phrase> finish(List<Clause> statements) {
    Map<Value, Integer> lastUses = new HashMap<>();
    for (int i = 0; i < statements.size(); i++) {
      for (Value value : statements.get(i).used) {
        lastUses.put(value, i);
      }
    }
    List<Phrase> result = new ArrayList<>();
    Set<Local> undeclared = new HashSet<>();
    for (int i = 0; i < statements.size(); i++) {
      Clause statement = statements.get(i);
      Step step = statement.root;
      int line = statement.line != 0 ? statement.line : step.line();
      if (step instanceof Step.Load load
          && stays(load.local(), statements, i, lastUses.getOrDefault(load.result(), i))) {
        held.put(load.result(), load.local());
      } else if (step instanceof Step.Declare declare
          && isAssignedNext(declare.local(), statements, i)) {
        undeclared.add(declare.local());
      } else if (step instanceof Step.Store store) {
        Value value = store.code().asValue();
        Phrase previous = result.isEmpty() ? null : result.get(result.size() - 1);
        if (value != null
            && previous != null
            && value.equals(previous.step.result())
            && store.local().hasTypeOf(value)
            && isPhrasable(previous.step)
            && stays(store.local(), statements, i, lastUses.getOrDefault(value, i))) {
          folded.put(value, result.remove(result.size() - 1).step);
          held.put(value, store.local());
          line = previous.line;
        }
        result.add(new Phrase(step, line, undeclared.remove(store.local())));
      } else {
        result.add(new Phrase(step, line, false));
      }
    }
    return result;
  }

  /** Whether a variable keeps its value from one statement until a later one has used it. */
  private static boolean stays(Local local, List<Clause> statements, int from, int until) {
    for (int i = from + 1; i <= until; i++) {
      Clause statement = statements.get(i);
      if (i < until ? statement.changes(local) : statement.assigned.contains(local)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isAssignedNext(Local local, List<Clause> statements, int from) {
    for (Clause statement : statements.subList(from + 1, statements.size())) {
      if (statement.referenced.contains(local)) {
        return statement.root instanceof Step.Store store
            && store.local().equals(local)
            && !statement.assigned.contains(local);
      }
    }
    return false;
  }
}

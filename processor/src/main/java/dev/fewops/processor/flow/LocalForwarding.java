package dev.fewops.processor.flow;

import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Footprint;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Routine;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Replaces each read of a variable by the value that it is known to hold. Most variables are then
 * never read, and a formula that was spread over statements has become one graph.
 */
public final class LocalForwarding {
  private LocalForwarding() {}

  public static void run(Routine routine) {
    loadParametersFirst(routine);
    forward(routine.body(), new HashMap<>());
  }

  /** One read at the start serves every path, and shows that the value is older than any other. */
  private static void loadParametersFirst(Routine routine) {
    Map<Local, Step.Load> loads = new HashMap<>();
    routine
        .body()
        .forEachStep(
            step -> {
              if (step instanceof Step.Load load) {
                loads.putIfAbsent(load.local(), load);
              }
            });
    List<Step> first = new ArrayList<>();
    for (Local parameter : routine.parameters()) {
      Step.Load load = loads.get(parameter);
      if (load != null) {
        first.add(new Step.Load(load.result().twin(), parameter, load.line()));
      }
    }
    routine.body().steps().addAll(0, first);
  }

  private static void forward(Block block, Map<Local, Value> known) {
    List<Step> kept = new ArrayList<>();
    for (Step step : block.steps()) {
      if (step instanceof Step.Load load) {
        Value value = known.putIfAbsent(load.local(), load.result());
        if (value != null) {
          load.result().replaceWith(value);
          continue;
        }
      } else if (!(step instanceof Step.Compute)) {
        pass(step, known);
      }
      kept.add(step);
    }
    block.setSteps(kept);
  }

  private static void pass(Step step, Map<Local, Value> known) {
    // Only an arm of a branch is sure to start before anything in its step has been assigned.
    Map<Local, Value> beforeArms = step instanceof Step.Branch ? new HashMap<>(known) : known;
    Footprint.ofCode(step).locals().forEach(beforeArms::remove);
    Footprint.of(step).locals().forEach(known::remove);
    for (Block nested : step.blocks()) {
      forward(
          nested,
          switch (nested.kind()) {
            case LAMBDA -> new HashMap<>();
            case BRANCH -> new HashMap<>(beforeArms);
            default -> new HashMap<>(known);
          });
    }
    Value stored = step.code().asValue();
    if (step instanceof Step.Store store && stored != null && store.local().hasTypeOf(stored)) {
      known.put(store.local(), stored);
      if (store.local().origin() != Local.Origin.ADDED) {
        stored.adoptName(store.local().name());
      }
    }
  }
}

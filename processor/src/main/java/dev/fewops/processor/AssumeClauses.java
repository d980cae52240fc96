package dev.fewops.processor;

import dev.fewops.processor.assumption.Contradiction;
import dev.fewops.processor.flow.DeadCode;
import dev.fewops.processor.flow.LocalForwarding;
import dev.fewops.processor.flow.Premises;
import dev.fewops.processor.graph.Equation;
import dev.fewops.processor.ir.CompanionMethod;
import dev.fewops.processor.lower.Assertions;
import dev.fewops.processor.lower.Callees;
import dev.fewops.processor.lower.Lowering;
import dev.fewops.processor.source.AssumptionException;
import dev.fewops.processor.source.AssumptionException.Fault;
import dev.fewops.processor.source.Equality;
import dev.fewops.processor.source.MethodBody;
import dev.fewops.processor.source.Model;
import dev.fewops.processor.source.Nesting;
import dev.fewops.processor.source.UnsupportedException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;

/**
 * Reads {@code assume} for the methods of one type, and collects what is wrong with it. An
 * assumption on the type applies to the methods that have its names, and there must be one.
 */
final class AssumeClauses {
  /** A faulty string in the annotation on an element. */
  record Misuse(Element marked, String text, AssumptionException reason) {
    /** Whether the name that it lacks may be that of a class which is yet to be generated. */
    boolean mayAwaitClass() {
      return reason.fault() == Fault.UNKNOWN_NAME
          && reason.part().chars().anyMatch(Character::isUpperCase);
    }

    /** Whether it may be in order in another method. */
    boolean lacksName() {
      return reason.fault() == Fault.UNKNOWN_NAME || reason.fault() == Fault.NO_INSTANCE;
    }
  }

  private final Model model;
  private final Callees callees;
  private final Map<List<Object>, Misuse> misuses = new LinkedHashMap<>();
  private final Set<List<Object>> understood = new HashSet<>();
  private final Map<ExecutableElement, Assertions> checks = new HashMap<>();

  AssumeClauses(Model model, Callees callees) {
    this.model = model;
    this.callees = callees;
  }

  /** The equalities that are in order for a method. */
  List<Equality> read(MethodBody body, List<String> texts) {
    ExecutableElement method = body.element();
    Element marked = Settings.markOn(method) != null ? method : Nesting.owner(method);
    List<Equality> accepted = new ArrayList<>();
    for (String text : texts) {
      try {
        accepted.addAll(parse(body, text));
        understood.add(List.of(marked, text));
      } catch (AssumptionException e) {
        note(new Misuse(marked, text, e));
      }
    }
    if (accepted.isEmpty() || isContradictory(body, accepted, marked)) {
      return List.of();
    }
    Assertions assertions = new Assertions(model, body, callees, accepted);
    LocalForwarding.run(assertions.routine());
    DeadCode.run(assertions.routine().body());
    checks.put(method, assertions);
    return accepted;
  }

  /** A finished companion method, with the check of what was read for it. */
  CompanionMethod withCheck(ExecutableElement method, CompanionMethod companion) {
    Assertions assertions = checks.get(method);
    return assertions == null ? companion : assertions.withCheck(companion);
  }

  /** The errors, once every method has been read. */
  List<Misuse> misuses() {
    return misuses.values().stream()
        .filter(each -> !each.lacksName() || !understood.contains(List.of(each.marked, each.text)))
        .toList();
  }

  private List<Equality> parse(MethodBody body, String text) {
    List<Equality> equalities = Equality.parse(model, body, text);
    // A method whose very header cannot be lowered is left as written, and is no error.
    Lowering.premises(model, body, callees, List.of());
    try {
      Lowering.premises(model, body, callees, equalities);
    } catch (UnsupportedException e) {
      throw new AssumptionException(Fault.UNSUPPORTED, String.valueOf(e.getMessage()));
    }
    return equalities;
  }

  private boolean isContradictory(MethodBody body, List<Equality> equalities, Element marked) {
    Lowering.Lowered lowered = Lowering.premises(model, body, callees, equalities);
    Premises premises = new Premises(lowered.method().routine(), lowered.premises());
    Map<Equation, String> texts = premises.equations();
    List<String> clash =
        Contradiction.among(List.copyOf(texts.keySet()), premises.graph()).stream()
            .map(texts::get)
            .toList();
    if (!clash.isEmpty()) {
      String others =
          clash.stream()
              .limit(clash.size() - 1)
              .collect(Collectors.joining("\" and \"", "\"", "\""));
      Fault fault = clash.size() == 1 ? Fault.IMPOSSIBLE : Fault.CONTRADICTS;
      note(new Misuse(marked, clash.get(clash.size() - 1), new AssumptionException(fault, others)));
    }
    return !clash.isEmpty();
  }

  private void note(Misuse misuse) {
    misuses.putIfAbsent(List.of(misuse.marked, misuse.text, misuse.lacksName()), misuse);
  }
}

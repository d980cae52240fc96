package dev.fewops.processor.optimize;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.fewops.processor.cost.Costs;
import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Folding;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Solves random regions, and runs both forms with Java's own arithmetic. */
class RandomRegionTest {
  private static final int REGIONS = Integer.getInteger("regions", 150);
  private static final List<Op> RING = List.of(Op.ADD, Op.ADD, Op.SUB, Op.MUL, Op.MUL, Op.NEG);

  private final Random random = new Random(7);

  @Test
  void exactPrimitivesKeepEveryBit() {
    List<Op> ops = new ArrayList<>(RING);
    ops.addAll(RING);
    ops.addAll(List.of(Op.MIN, Op.MAX, Op.CONVERT));
    keepsValues(List.of(Domains.INT, Domains.LONG, Domains.DOUBLE.strict()), ops);
    ops.addAll(List.of(Op.AND, Op.OR, Op.XOR, Op.NOT, Op.SHR));
    keepsValues(List.of(Domains.INT, Domains.LONG), ops);
  }

  @Test
  void bigNumbersKeepTheirValueAndScale() {
    List<Op> ops = new ArrayList<>(RING);
    ops.add(Op.POW);
    keepsValues(List.of(Domains.BIG_INTEGER), ops);
    keepsValues(List.of(Domains.BIG_DECIMAL), ops);
  }

  @Test
  void floatingPointKeepsItsNaNsAndStaysClose() {
    List<Op> ops = new ArrayList<>(RING);
    ops.addAll(RING);
    ops.addAll(List.of(Op.DIV, Op.POW, Op.MAX));
    int improved = 0;
    for (int region = 0; region < REGIONS; region++) {
      Formula before = region(List.of(Domains.DOUBLE), ops);
      Formula after = solved(before);
      improved += after.equals(before) ? 0 : 1;
      for (int poisoned = -1; poisoned < before.inputs().size(); poisoned++) {
        Map<Term, Object> inputs = inputs(before);
        if (poisoned >= 0) {
          inputs.put(before.inputs().get(poisoned), Double.NaN);
        }
        List<Object> expected = run(before, inputs);
        List<Object> actual = run(after, inputs);
        for (int i = 0; i < expected.size(); i++) {
          double value = (Double) expected.get(i);
          var subject =
              assertWithMessage("%s to %s", before.results().get(i), after.results().get(i))
                  .that((Double) actual.get(i));
          if (Double.isFinite(value)) {
            subject.isWithin(1e-8 * (1 + Math.abs(value))).of(value);
          } else if (poisoned >= 0 && Double.isNaN(value)) {
            subject.isNaN();
          }
        }
      }
    }
    assertThat(improved).isGreaterThan(REGIONS / 3);
  }

  private void keepsValues(List<Domain> domains, List<Op> ops) {
    int improved = 0;
    for (int region = 0; region < REGIONS; region++) {
      Formula before = region(domains, ops);
      Formula after = solved(before);
      improved += after.equals(before) ? 0 : 1;
      for (int point = 0; point < 4; point++) {
        Map<Term, Object> inputs = inputs(before);
        assertWithMessage("%s to %s", before.results(), after.results())
            .that(run(after, inputs))
            .isEqualTo(run(before, inputs));
      }
    }
    assertThat(improved).isGreaterThan(REGIONS / 4);
  }

  private static Formula solved(Formula before) {
    Formula after = OptimizerTest.solve(before).formula();
    assertThat(Horizons.of(before).exceededBy(after).isEmpty()).isTrue();
    assertThat(after.equals(before) || Costs.of(after) < Costs.of(before)).isTrue();
    return after;
  }

  private Formula region(List<Domain> domains, List<Op> ops) {
    Graph graph = new Graph();
    Map<Domain, List<Term>> known = new HashMap<>();
    for (Domain domain : domains) {
      known.put(domain, new ArrayList<>());
      for (String name : List.of("x", "y", "z")) {
        known.get(domain).add(graph.input(domain, name));
      }
      known.get(domain).add(graph.constant(domain, Constant.of(random.nextInt(1, 6))));
    }
    List<Term> results = new ArrayList<>();
    for (int i = random.nextInt(1, 4); i > 0; i--) {
      Domain domain = pick(domains);
      results.add(term(graph, domain, domains, ops, known, random.nextInt(2, 5)));
      known.get(domain).add(results.get(results.size() - 1));
    }
    return new Formula(graph, results);
  }

  private Term term(
      Graph graph,
      Domain domain,
      List<Domain> domains,
      List<Op> ops,
      Map<Domain, List<Term>> known,
      int depth) {
    if (depth == 0 || random.nextInt(8) == 0) {
      return pick(known.get(domain));
    }
    Op op = pick(ops);
    Domain from = op == Op.CONVERT ? pick(domains) : domain;
    Term first = term(graph, from, domains, ops, known, depth - 1);
    Domain exponents = domain.carrier().isFloating() ? domain : Domains.INT;
    return switch (op) {
      case CONVERT -> from.equals(domain) ? first : graph.apply(op, domain, null, List.of(first));
      case NEG, NOT -> graph.apply(op, first);
      case POW -> graph.apply(op, first, graph.constant(exponents, Rational.of(random.nextInt(4))));
      default -> graph.apply(op, first, term(graph, domain, domains, ops, known, depth - 1));
    };
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Map<Term, Object> inputs(Formula formula) {
    Map<Term, Object> values = new HashMap<>();
    for (Term input : formula.inputs()) {
      values.put(
          input,
          switch (input.domain().carrier()) {
            case INT32 -> (Object) random.nextInt();
            case INT64 -> (Object) random.nextLong();
            case FLOAT64 -> (Object) random.nextGaussian();
            case INTEGER -> BigDecimal.valueOf(random.nextLong());
            default -> BigDecimal.valueOf(random.nextInt(-99, 99), random.nextInt(-3, 6));
          });
    }
    return values;
  }

  private static List<Object> run(Formula formula, Map<Term, Object> inputs) {
    Map<Term, Object> values = new HashMap<>(inputs);
    for (Term term : formula.terms()) {
      Carrier carrier = term.domain().carrier();
      if (term.op() == Op.CONSTANT) {
        Object value = term.constant().in(carrier);
        values.put(term, value instanceof BigInteger whole ? new BigDecimal(whole) : value);
      } else if (!term.isLeaf()) {
        List<Object> operands = term.operands().stream().map(values::get).toList();
        values.put(term, apply(term.op(), carrier, operands));
      }
    }
    return formula.results().stream().map(values::get).toList();
  }

  private static Object apply(Op op, Carrier carrier, List<Object> operands) {
    Object last = operands.get(operands.size() - 1);
    if (!(operands.get(0) instanceof BigDecimal first)) {
      return op == Op.POW
          ? (Object) Math.pow((Double) operands.get(0), (Double) last)
          : Folding.fold(op, carrier, operands);
    }
    return switch (op) {
      case ADD -> first.add((BigDecimal) last);
      case SUB -> first.subtract((BigDecimal) last);
      case MUL -> first.multiply((BigDecimal) last);
      case POW -> first.pow((Integer) last);
      default -> first.negate();
    };
  }
}

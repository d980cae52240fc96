package dev.fewops.processor.simplify;

import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Strategy;
import dev.fewops.processor.graph.Term;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * The bottom-up simplifier of Casas, Fernández Camacho and Steyaert ("Algebraic Simplification in
 * Computer Algebra"), with constant folding, for formulas of any mix of domains.
 *
 * <p>A term's operands are simplified before it is, so only its top is matched against the {@link
 * Rules}, and nothing is visited again. The paper compares subtrees, which is linear on average.
 * Here equal terms are one object, so the pass is linear on every input.
 */
public final class Simplifier implements Strategy {
  /** How many rules may follow one another at one term. It keeps the work there constant. */
  private static final int MAX_CASCADE = 8;

  private final Map<Op, List<Rule>> rules;

  /** A simplifier with every rule. */
  public Simplifier() {
    this(Rules.TABLE);
  }

  Simplifier(List<Rule> rules) {
    this.rules = rules.stream().collect(Collectors.groupingBy(rule -> rule.from().op()));
  }

  @Override
  public String name() {
    return "simplification";
  }

  @Override
  public List<Formula> candidates(Formula formula, Effort effort) {
    Formula simplified = simplify(formula);
    return simplified.equals(formula) ? List.of() : List.of(simplified);
  }

  /** The formula after one pass, with exactly the same values. */
  public Formula simplify(Formula formula) {
    Graph graph = formula.graph();
    return formula.rewrite(
        (term, operands) ->
            term.isLeaf() ? term : reduce(graph, graph.rebuild(term, operands), MAX_CASCADE));
  }

  private Term reduce(Graph graph, Term term, int cascade) {
    Constant value = ConstantFolding.value(term);
    if (value != null) {
      return graph.constant(term.domain(), value);
    }
    List<Rule> applicable = cascade > 0 ? rules.getOrDefault(term.op(), List.of()) : List.of();
    for (Rule rule : applicable) {
      Map<Pattern.Variable, Term> bound =
          rule.from().mayMatch(term) && rule.holdsIn().test(term.operand(0).domain())
              ? rule.from().match(term)
              : null;
      if (bound != null) {
        return build(graph, rule.to(), term.domain(), bound, cascade - 1);
      }
    }
    Rational factor = term.op() == Op.DIV ? ConstantFolding.exactReciprocal(term.operand(1)) : null;
    return factor == null
        ? term
        : graph.apply(Op.MUL, term.operand(0), graph.constant(term.domain(), factor));
  }

  private Term build(
      Graph graph, Pattern pattern, Domain domain, Map<Pattern.Variable, Term> bound, int cascade) {
    if (pattern instanceof Pattern.Literal literal) {
      return graph.constant(domain, literal.in(domain));
    } else if (pattern instanceof Pattern.Operation operation) {
      List<Term> operands =
          operation.operands().stream()
              .map(operand -> build(graph, operand, domain, bound, cascade))
              .toList();
      return reduce(graph, graph.apply(operation.op(), domain, null, operands), cascade);
    }
    return Objects.requireNonNull(bound.get((Pattern.Variable) pattern));
  }
}

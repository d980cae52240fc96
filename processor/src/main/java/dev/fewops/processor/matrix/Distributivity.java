package dev.fewops.processor.matrix;

import dev.fewops.processor.matrix.Form.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The distributive law in both directions, one step at a time. */
final class Distributivity {
  private static final int MOST_TERMS = 64;

  private final Forms forms;

  Distributivity(Forms forms) {
    this.forms = forms;
  }

  /** For each factor that is a sum, the terms that the product has once it is multiplied out. */
  List<List<View>> expansions(List<View> factors) {
    List<List<View>> expansions = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      List<View> terms = factors.get(i).terms();
      int longest = terms.stream().mapToInt(term -> term.factors().size()).max().orElse(0);
      if (factors.get(i).is(Kind.SUM) && factors.size() - 1 + longest <= Forms.LONGEST) {
        List<View> products = new ArrayList<>();
        for (View term : terms) {
          List<View> replaced = new ArrayList<>(factors);
          replaced.set(i, term);
          products.add(forms.product(replaced));
        }
        expansions.add(products);
      }
    }
    return expansions;
  }

  /** The sum without inner parentheses, and with common factors taken out on either side. */
  List<View> regroupings(View sum) {
    List<View> found = new ArrayList<>();
    List<View> flat = new ArrayList<>(sum.terms());
    for (int i = 0; i < flat.size() && flat.size() < MOST_TERMS; i++) {
      while (flat.get(i).is(Kind.SUM) && flat.size() < MOST_TERMS) {
        flat.addAll(i, flat.remove(i).terms());
      }
    }
    found.add(forms.sum(flat));
    for (boolean right : new boolean[] {false, true}) {
      for (List<View> terms : leftFactorings(sum.transposedIf(right).terms())) {
        found.add(forms.sum(terms).transposedIf(right));
      }
    }
    return found;
  }

  /** The terms with every group that starts alike factored, and with each such group alone. */
  private List<List<View>> leftFactorings(List<View> terms) {
    Map<List<View>, List<View>> groups = new LinkedHashMap<>();
    for (View term : terms) {
      List<View> factors = term.factors();
      List<View> start = factors.subList(0, Math.min(1, factors.size()));
      groups.computeIfAbsent(start, key -> new ArrayList<>()).add(term);
    }
    List<List<View>> found = new ArrayList<>();
    List<View> all = new ArrayList<>();
    for (List<View> group : groups.values()) {
      List<View> factored = factored(group);
      all.addAll(factored);
      if (factored.size() < group.size()) {
        List<View> rest = new ArrayList<>(terms);
        group.forEach(rest::remove);
        rest.addAll(factored);
        found.add(rest);
      }
    }
    if (found.size() > 1) {
      found.add(0, all);
    }
    return found;
  }

  /** One term, if the group has a common start that leaves some term a factor. */
  private List<View> factored(List<View> group) {
    List<List<View>> chains = group.stream().map(View::factors).toList();
    List<View> first = chains.get(0);
    int common = chains.stream().mapToInt(List::size).max().orElse(0) - 1;
    for (List<View> chain : chains) {
      int same = 0;
      while (same < Math.min(chain.size(), first.size())
          && chain.get(same).equals(first.get(same))) {
        same++;
      }
      common = Math.min(common, same);
    }
    if (group.size() < 2 || common < 1) {
      return group;
    }
    List<View> rests = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      List<View> rest = chains.get(i).subList(common, chains.get(i).size());
      View term = group.get(i);
      View product = rest.isEmpty() ? forms.identity(term.shape().columns()) : forms.product(rest);
      rests.add(product.times(term.coefficient()));
    }
    List<View> factors = new ArrayList<>(first.subList(0, common));
    factors.add(forms.sum(rests));
    return List.of(forms.product(factors));
  }
}

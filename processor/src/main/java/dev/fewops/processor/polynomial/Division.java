package dev.fewops.processor.polynomial;

import dev.fewops.processor.graph.Budget;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Long division: the dividend is the divisor times the quotient, plus the remainder. */
record Division(Polynomial quotient, Polynomial remainder) {
  /** The quotient, or null if the division leaves a remainder. */
  static @Nullable Polynomial exact(Polynomial dividend, Polynomial divisor, Budget budget) {
    TreeMap<Monomial, Double> rest = new TreeMap<>(Comparator.reverseOrder());
    for (int i = 0; i < dividend.size(); i++) {
      rest.put(dividend.monomial(i), dividend.coefficient(i));
    }
    budget.spend(dividend.size());
    Polynomial.Builder quotient = new Polynomial.Builder(dividend.size());
    for (int terms = 0; !rest.isEmpty(); terms++) {
      Map.Entry<Monomial, Double> lead = rest.pollFirstEntry();
      double coefficient = Coefficients.quotient(lead.getValue(), divisor.coefficient(0));
      if (Double.isNaN(coefficient)
          || !divisor.monomial(0).divides(lead.getKey())
          || terms > 2 * dividend.size()) {
        return null;
      }
      Monomial monomial = lead.getKey().over(divisor.monomial(0));
      quotient.add(coefficient, monomial);
      budget.spend(2L * divisor.size());
      for (int i = 1; i < divisor.size(); i++) {
        Monomial product = monomial.times(divisor.monomial(i));
        double taken = Coefficients.product(coefficient, divisor.coefficient(i));
        double left = Coefficients.sum(rest.getOrDefault(product, 0.0), -taken);
        if (left == 0) {
          rest.remove(product);
        } else {
          rest.put(product, left);
        }
      }
    }
    return quotient.build();
  }

  /** Takes away only those multiples of the divisor whose monomials the dividend all has. */
  static Division within(Polynomial dividend, Polynomial divisor, Budget budget) {
    double[] rest = dividend.coefficients();
    Polynomial.Builder quotient = new Polynomial.Builder(4);
    budget.spend(rest.length);
    for (int i = 0; i < rest.length; i++) {
      double coefficient = Coefficients.quotient(rest[i], divisor.coefficient(0));
      int[] places = Math.abs(coefficient) > 0 ? dividend.placesOfMultiple(divisor, i) : null;
      if (places != null) {
        quotient.add(coefficient, dividend.monomial(i).over(divisor.monomial(0)));
        budget.spend(places.length);
        for (int j = 0; j < places.length; j++) {
          double taken = Coefficients.product(coefficient, divisor.coefficient(j));
          rest[places[j]] = Coefficients.sum(rest[places[j]], -taken);
        }
      }
    }
    return new Division(quotient.build(), dividend.with(rest));
  }
}

package dev.fewops.processor.graph;

import java.util.List;

/** An algorithm that proposes other ways to compute a formula. Others check and weigh them. */
public interface Strategy {
  /** What the report calls this strategy, as a short noun phrase. */
  String name();

  /**
   * Formulas in the same graph whose results equal those of {@code formula}, one for one, by the
   * laws of their domains. A result may use only inputs that it used before. The list is empty when
   * the strategy has nothing to offer.
   */
  List<Formula> candidates(Formula formula, Effort effort);
}

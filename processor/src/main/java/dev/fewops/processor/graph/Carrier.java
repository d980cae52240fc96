package dev.fewops.processor.graph;

/** The set that a domain's values come from, as far as folding and checking need to know. */
public enum Carrier {
  BOOLEAN,
  INT8,
  INT16,
  UINT16,
  INT32,
  INT64,
  FLOAT32,
  FLOAT64,
  /** Integers of any size. */
  INTEGER,
  /** Decimal fractions with a scale. Constants are whole and have scale 0. */
  DECIMAL,
  /** Matrices of doubles, whose shapes are known only at run time. */
  MATRIX,
  /** Values of which only the domain's laws are known. */
  ABSTRACT;

  /** Whether values are integers of a fixed width, which wrap around. */
  public boolean wraps() {
    return compareTo(INT8) >= 0 && compareTo(INT64) <= 0;
  }

  /** Whether values are floating-point scalars. */
  public boolean isFloating() {
    return this == FLOAT32 || this == FLOAT64;
  }

  /** Whether values are held in a machine register. */
  public boolean isPrimitive() {
    return compareTo(FLOAT64) <= 0;
  }
}

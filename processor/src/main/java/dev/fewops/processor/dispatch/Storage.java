package dev.fewops.processor.dispatch;

import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.MatrixLibrary;
import dev.fewops.processor.ir.Precedence;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.matrix.Baseline;
import org.jspecify.annotations.Nullable;

/**
 * How generated code gets at one library's matrices, and makes new ones. A matrix is <em>plain</em>
 * if it is dense, of doubles, and of one of the library's own classes, so that its operations are
 * known to do arithmetic and nothing else.
 */
sealed interface Storage permits FewopsStorage, EjmlStorage, CommonsStorage {
  Code KERNELS = Code.of(MatrixLibrary.FEWOPS.type("Kernels"));
  Code ARRAY = Code.of("double[]");

  /** What a static type holds. */
  enum Kind {
    MATRIX,
    VECTOR,
    DECOMPOSITION
  }

  /**
   * What sets a library apart, other than its storage.
   *
   * @param leastPivot a pivot below which the library may fail where the kernels do not, or 0
   * @param rejectsNaN whether a solve throws if its solution is not finite
   */
  record Habits(Baseline baseline, double leastPivot, boolean rejectsNaN) {}

  static Storage of(MatrixLibrary library) {
    return switch (library) {
      case FEWOPS -> new FewopsStorage();
      case EJML -> new EjmlStorage();
      case COMMONS_MATH, HIPPARCHUS -> new CommonsStorage(library);
    };
  }

  /** A value before a dot. */
  static Code receiver(Value value) {
    return Code.of(new Code.Hole(value, Precedence.PRIMARY));
  }

  MatrixLibrary library();

  Habits habits();

  /** What the value is, or null if its static type is not one of the library's. */
  @Nullable Kind kind(Value value);

  /** A condition that holds if the value is null or not plain. */
  Code isForeign(Value value);

  Code rows(Value plain);

  Code columns(Value plain);

  /** The entries, row after row, in an array that must not be written. */
  Code entries(Value plain);

  /** The type of {@link #wrap}. */
  Code wrapped(Value result);

  /** A new object with the given entries, of the class that the library would give the result. */
  Code wrap(Value result, Pedigree pedigree, Code rows, Code columns, Code entries);

  /** Code of the {@link #wrapped} type as one of the result's own. */
  default Code narrowed(Value result, Code code) {
    return code;
  }
}

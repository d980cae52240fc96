package dev.fewops.processor.matrix;

import dev.fewops.processor.matrix.KernelCall.Operand;

/** Turns {@link Pending} matrices and their sums into calls, in place wherever a buffer is done. */
final class Accumulation {
  private final Buffers workspace;

  Accumulation(Buffers workspace) {
    this.workspace = workspace;
  }

  /** The matrix as a multiple of a single operand. */
  Pending stored(Pending value) {
    return value.isStored() ? value : Pending.of(owned(value));
  }

  /** The matrix itself, not transposed, in a buffer that nothing else reads. */
  Operand owned(Pending value) {
    Shape shape = value.shape();
    if (value.factors().isEmpty()) {
      return addTo(workspace.zeros(shape), 1, value);
    } else if (!value.isStored()) {
      return addTo(workspace.take(shape), 0, value);
    }
    Operand source = value.first();
    boolean inPlace = isReusable(value);
    if (inPlace && value.coefficient().equals(Coefficient.ONE)) {
      return source;
    }
    Operand target = inPlace ? source : workspace.take(shape);
    workspace.call(
        new KernelCall.Scale(value.coefficient(), source, target.buffer()), Tariff.pass(shape));
    if (!inPlace) {
      workspace.release(source);
    }
    return target;
  }

  Operand sum(Pending a, Pending b) {
    if (a.isStored() && b.isStored()) {
      return sumOfStored(a, b);
    }
    boolean aFirst =
        a.isStored() || b.factors().isEmpty() || a.factors().size() == b.factors().size();
    Pending base = aFirst ? a : b;
    Pending rest = aFirst ? b : a;
    // Only a sign may be β: a scalar that is 0 at run time would hide the NaNs in the buffer.
    if (isReusable(base) && base.coefficient().isSign() && !rest.factors().isEmpty()) {
      return addTo(base.first(), base.coefficient().negative() ? -1 : 1, rest);
    }
    return addTo(owned(base), 1, rest);
  }

  private Operand sumOfStored(Pending a, Pending b) {
    Operand target =
        isReusable(a) ? a.first() : isReusable(b) ? b.first() : workspace.take(a.shape());
    workspace.call(
        new KernelCall.Add(a.coefficient(), a.first(), b.coefficient(), b.first(), target.buffer()),
        Tariff.pass(a.shape()));
    workspace.share(target, target.equals(a.first()) || target.equals(b.first()) ? 2 : 1);
    workspace.release(a.first());
    workspace.release(b.first());
    return target;
  }

  /** Adds a product, or a multiple of the identity, to β times the target. */
  private Operand addTo(Operand target, int beta, Pending value) {
    if (value.factors().isEmpty()) {
      int size = value.shape().rows();
      workspace.call(
          new KernelCall.AddToDiagonal(value.coefficient(), size, target.buffer()),
          Tariff.line(size));
      return target;
    }
    Operand a = value.first();
    Operand b = value.factors().get(1);
    boolean symmetric = value.symmetric() || a.equals(b.transposedIf(true));
    workspace.call(
        new KernelCall.Multiply(value.coefficient(), a, b, beta, target.buffer(), symmetric),
        Tariff.product(a.shape(), b.shape(), symmetric));
    value.factors().forEach(workspace::release);
    return target;
  }

  private boolean isReusable(Pending value) {
    return value.isStored() && !value.first().transposed() && workspace.isLastRead(value.first());
  }
}

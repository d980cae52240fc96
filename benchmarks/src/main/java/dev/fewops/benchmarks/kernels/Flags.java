package dev.fewops.benchmarks.kernels;

/** The JVM options that select a kernel and the number of cores. */
public final class Flags {
  public static final String VECTOR_API = "--add-modules=jdk.incubator.vector";
  public static final String ONE_CORE = "-Dfewops.parallel=false";

  private Flags() {}
}

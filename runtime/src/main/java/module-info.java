/** The annotations of Fewops, its matrix type, and the kernels that generated code calls. */
module dev.fewops {
  // Tells whether fused multiply-add and C2 are there. Without it the slower, safe loops run.
  requires static jdk.management;

  exports dev.fewops;
  exports dev.fewops.matrix;
}

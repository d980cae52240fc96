package dev.fewops.processor.ir;

/** A library whose dense matrices the kernels can compute with. */
public enum MatrixLibrary {
  FEWOPS("dev.fewops.matrix"),
  EJML("org.ejml.simple"),
  COMMONS_MATH("org.apache.commons.math3.linear"),
  HIPPARCHUS("org.hipparchus.linear");

  private final String packageName;

  MatrixLibrary(String packageName) {
    this.packageName = packageName;
  }

  public String packageName() {
    return packageName;
  }

  /** A top-level class of the library's package. */
  public Code.TypeName type(String simpleName) {
    return new Code.TypeName(packageName, simpleName);
  }
}

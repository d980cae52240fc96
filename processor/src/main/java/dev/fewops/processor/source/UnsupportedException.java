package dev.fewops.processor.source;

import com.github.javaparser.ast.Node;
import org.jspecify.annotations.Nullable;

/** Abandons the optimization of one method, which then runs as written. */
public final class UnsupportedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Obstacle obstacle;
  private final int line;

  /** An obstacle at a line of the source, or at line 0 if it concerns the whole method. */
  public UnsupportedException(Obstacle obstacle, Object subject, int line) {
    super(obstacle.about(subject.toString()), null, false, false);
    this.obstacle = obstacle;
    this.line = line;
  }

  public UnsupportedException(Obstacle obstacle, Object subject, @Nullable Node where) {
    this(obstacle, subject, where == null ? 0 : Syntax.line(where));
  }

  public Obstacle obstacle() {
    return obstacle;
  }

  public int line() {
    return line;
  }
}

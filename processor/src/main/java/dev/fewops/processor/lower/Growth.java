package dev.fewops.processor.lower;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.MethodCallExpr;
import dev.fewops.processor.source.Call;
import dev.fewops.processor.source.MethodBody;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ExecutableElement;

/**
 * Bounds what inlining adds to the source. A helper may be as long as it likes, but helpers that
 * each call the next one twice grow exponentially.
 */
final class Growth {
  /** The most syntax nodes that a helper may gain from second and further copies of others. */
  private static final long MOST_COPIED = 10_000;

  /**
   * @param inlined the nodes of a helper, with its own helpers inlined
   * @param written the nodes that it and each of those have in the source
   */
  private record Size(long inlined, Map<ExecutableElement, Integer> written) {}

  private final Map<ExecutableElement, Size> sizes = new HashMap<>();

  /** Whether a helper may be inlined. Those that it calls have been asked about already. */
  boolean admits(MethodBody helper) {
    List<Node> nodes = helper.statements().findAll(Node.class);
    Map<ExecutableElement, Integer> written = new HashMap<>(Map.of(helper.element(), nodes.size()));
    long inlined = nodes.size();
    for (Node node : nodes) {
      Call.Target target =
          node instanceof MethodCallExpr call ? helper.resolver().call(call).target() : null;
      Size callee = target == null ? null : sizes.get(target.element());
      if (callee != null) {
        inlined += callee.inlined;
        written.putAll(callee.written);
      }
    }
    long allowed = MOST_COPIED + written.values().stream().mapToLong(size -> size).sum();
    sizes.put(helper.element(), new Size(Math.min(inlined, Integer.MAX_VALUE), written));
    return inlined <= allowed;
  }
}

package dev.fewops.processor.report;

import dev.fewops.processor.report.Dataflow.Node;
import java.util.List;

/**
 * Draws a {@link Dataflow} as SVG, with results at the bottom and each operand above all its users.
 *
 * <p>A node belongs to the user that stands nearest to it, which makes a spanning forest. That is
 * laid out as Wetherell and Shannon lay out trees: a node goes over the middle of its operands, and
 * where its row has no room there, its subtree moves right. Time is quadratic in the few nodes.
 */
final class Drawing {
  private static final int ROW = 38;
  private static final int HEIGHT = 22;
  private static final int GAP = 8;
  private static final int LETTER = 7;
  private static final int LONGEST_LABEL = 12;

  private final List<Node> nodes;
  private final int[] depths;
  private final int[] owners;
  private final int[] centers;

  /** For each depth, where its row is free. */
  private final int[] free;

  private int deepest;

  private Drawing(List<Node> nodes) {
    this.nodes = nodes;
    depths = new int[nodes.size()];
    owners = new int[nodes.size()];
    centers = new int[nodes.size()];
    free = new int[nodes.size()];
    for (int user = nodes.size() - 1; user >= 0; user--) {
      deepest = Math.max(deepest, depths[user]);
      for (int operand : nodes.get(user).operands()) {
        if (depths[operand] <= depths[user] + 1) {
          depths[operand] = depths[user] + 1;
          owners[operand] = user;
        }
      }
    }
    for (int node = 0; node < nodes.size(); node++) {
      if (depths[node] == 0) {
        place(node);
      }
    }
  }

  static String of(Dataflow graph, String description) {
    return new Drawing(graph.nodes()).svg(description);
  }

  private void place(int node) {
    List<Integer> own = own(node);
    own.forEach(this::place);
    int least = free[depths[node]] + width(node) / 2;
    int middle = own.isEmpty() ? 0 : (centers[own.get(0)] + centers[own.get(own.size() - 1)]) / 2;
    centers[node] = own.isEmpty() ? Math.max(least, beside(node)) : middle;
    shift(node, Math.max(0, least - centers[node]));
  }

  /** Keeps a leaf near its user, whose own row may be filled much further than the leaf's. */
  private int beside(int leaf) {
    return depths[leaf] == 0 ? 0 : free[depths[leaf] - 1];
  }

  private void shift(int node, int distance) {
    centers[node] += distance;
    free[depths[node]] = Math.max(free[depths[node]], centers[node] + width(node) / 2 + GAP);
    own(node).forEach(operand -> shift(operand, distance));
  }

  private List<Integer> own(int node) {
    return nodes.get(node).operands().stream().filter(o -> owners[o] == node).distinct().toList();
  }

  private String label(int node) {
    String label = nodes.get(node).label();
    return label.codePointCount(0, label.length()) <= LONGEST_LABEL
        ? label
        : label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
  }

  private int width(int node) {
    return Math.max(HEIGHT, LETTER * label(node).length() + GAP);
  }

  private int middle(int node) {
    return (deepest - depths[node]) * ROW + HEIGHT / 2;
  }

  private String svg(String description) {
    StringBuilder edges = new StringBuilder();
    StringBuilder shapes = new StringBuilder();
    int right = 0;
    for (int node = 0; node < nodes.size(); node++) {
      List<Integer> operands = nodes.get(node).operands();
      for (int i = 0; i < operands.size(); i++) {
        edges.append(edge(operands.get(i), node, 4 * (2 * i + 1 - operands.size())));
      }
      shapes.append(shape(node));
      right = Math.max(right, centers[node] + width(node) / 2);
    }
    return Html.fill(
            "<svg role=\"img\" aria-label=\"{}\" width=\"{}\" viewBox=\"-2 -2 {} {}\">"
                + "<path d=\"{}\"/>",
            description,
            right + 4,
            right + 4,
            deepest * ROW + HEIGHT + 4,
            edges)
        + shapes
        + "</svg>";
  }

  /** Edges arrive side by side in the order of the operands, since that order may matter. */
  private String edge(int operand, int user, int offset) {
    int top = middle(operand) + HEIGHT / 2 - 2;
    int across = centers[user] + offset - centers[operand];
    int down = middle(user) - HEIGHT / 2 + 1 - top;
    return Html.fill(
        "M{} {}c0 {} {} {} {} {}", centers[operand], top, down / 2, across, down / 2, across, down);
  }

  private String shape(int index) {
    Node node = nodes.get(index);
    String text =
        Html.fill(
            "<text x=\"{}\" y=\"{}\">{}</text>", centers[index], middle(index) + 4, label(index));
    if (node.operands().isEmpty()) {
      return text;
    }
    return Html.fill(
            "<rect class=\"{}\" x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" rx=\"{}\"/>",
            node.costly() ? "costly" : "cheap",
            centers[index] - width(index) / 2,
            middle(index) - HEIGHT / 2,
            width(index),
            HEIGHT,
            HEIGHT / 2)
        + text;
  }
}

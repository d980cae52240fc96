package dev.fewops.processor.report;

import dev.fewops.processor.ir.Workload;
import dev.fewops.processor.optimize.Finding;
import dev.fewops.processor.report.Account.Comparison;
import dev.fewops.processor.report.Account.Listing;
import dev.fewops.processor.report.Account.Status;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The markup for one method: a row of the ranking, and what opens under it. */
final class Section {
  /** The gain that fills a bar. Bars grow with the logarithm. */
  private static final double FULL_BAR = 10;

  private static final int MOST_COMPARISONS = 8;

  private final Account account;
  private final StringBuilder html = new StringBuilder();

  private Section(Account account) {
    this.account = account;
  }

  static String of(Account account) {
    Section section = new Section(account);
    section.row();
    section.body();
    return section.html.toString();
  }

  private void add(String markup, Object... values) {
    html.append(Html.fill(markup, values));
  }

  private boolean isOptimized() {
    return account.status() == Status.OPTIMIZED;
  }

  private void row() {
    add(
        "<summary><span class=\"name\"><b>{}</b>({})</span><span class=\"note\">{}</span>",
        account.title(),
        String.join(", ", account.parameters()),
        account.note());
    Comparison comparison = account.comparison();
    if (comparison != null && isOptimized()) {
      double gain = comparison.gain();
      add(
          "<span class=\"bar\" style=\"--share:{}%\"></span><span class=\"gain\">{}×</span>",
          Math.round(100 * Math.min(1, StrictMath.log(gain) / StrictMath.log(FULL_BAR))),
          Html.decimal(gain, gain < 10 ? 1 : 0));
    }
    add("</summary>");
  }

  private void body() {
    Listing source = account.source();
    Comparison comparison = account.comparison();
    add("<div class=\"pair\"><figure>");
    add("<figcaption>As written <span>in {}</span></figcaption>", account.type());
    html.append(
        source == null
            ? "<p>The source is not at hand.</p>"
            : CodeView.of(source.text(), source.firstLine(), account.line()));
    add("</figure><figure><figcaption>Generated</figcaption>");
    html.append(CodeView.of(account.generated().stripLeading(), 1, 0));
    add("</figure></div><div class=\"facts\">");
    if (comparison != null && comparison.written().operations() > 0) {
      counts(comparison);
    }
    reasons();
    accuracy();
    add("</div>");
    if (comparison != null && isOptimized()) {
      drawings(comparison);
    }
  }

  private void counts(Comparison comparison) {
    List<Workload> columns =
        List.of(comparison.written(), comparison.shared(), comparison.optimized());
    SortedSet<String> kinds = new TreeSet<>();
    columns.forEach(column -> kinds.addAll(column.counts().keySet()));
    add("<div><h3>Operations</h3><table><tr><th><th>as written<th>after the JIT<th>optimized");
    for (String kind : kinds) {
      add("<tr><th>{}", kind);
      columns.forEach(column -> add("<td>{}", column.counts().getOrDefault(kind, 0)));
    }
    add("<tr class=\"total\"><th>all");
    columns.forEach(column -> add("<td>{}", column.operations()));
    add("</table></div>");
  }

  private void reasons() {
    add("<div>");
    if (isOptimized()) {
      list("Applied", findings(Finding.Applied.class).stream().map(a -> a.strategy()).toList());
    } else {
      list("Outcome", List.of(account.note()));
    }
    list(
        "Left alone",
        account.findings().stream()
            .filter(Finding::refuses)
            .distinct()
            .map(this::refusal)
            .distinct()
            .toList());
    add("</div>");
  }

  private String refusal(Finding finding) {
    String lines =
        findings(Finding.Located.class).stream()
            .filter(located -> located.finding().equals(finding))
            .map(
                at ->
                    at.firstLine() == at.lastLine()
                        ? "line " + at.firstLine()
                        : "lines " + at.firstLine() + " to " + at.lastLine())
            .collect(Collectors.joining(", "));
    return reason(finding) + (lines.isEmpty() ? "" : " (" + lines + ")");
  }

  private static String reason(Finding refusal) {
    if (refusal instanceof Finding.Compared accuracy) {
      return "results that would be less accurate after " + accuracy.strategy();
    } else if (refusal instanceof Finding.FailedCheck failed) {
      return "a rewrite by " + failed.strategy() + " that failed its check: please report this";
    }
    return "sums that rely on how they are rounded";
  }

  private <T extends Finding> List<T> findings(Class<T> kind) {
    return account.findings().stream().filter(kind::isInstance).map(kind::cast).distinct().toList();
  }

  private void list(String heading, List<String> items) {
    if (!items.isEmpty()) {
      add("<h3>{}</h3><ul>", heading);
      items.forEach(item -> add("<li>{}", item));
      add("</ul>");
    }
  }

  private void accuracy() {
    List<Finding.Compared> all = findings(Finding.Compared.class);
    if (all.isEmpty()) {
      if (isOptimized()) {
        add(
            "<div><h3>Accuracy</h3><p>{}</div>",
            findings(Finding.Planned.class).isEmpty()
                ? "Not compared: no float or double was regrouped."
                : "Not compared: a matrix plan may round differently.");
      }
      return;
    }
    add("<div><h3>Accuracy <span>mean error in bits</span></h3>");
    add("<table><tr><th><th>as written<th>rewritten<th>");
    for (Finding.Compared one : all.subList(0, Math.min(all.size(), MOST_COMPARISONS))) {
      String verdict = one.accepted() ? "accepted" : "rejected";
      add(
          "<tr><th>{}<td>{}<td>{}<td class=\"{}\">{}",
          one.strategy(),
          Html.decimal(one.before(), 2),
          Html.decimal(one.after(), 2),
          verdict,
          verdict);
    }
    add("</table>");
    if (all.size() > MOST_COMPARISONS) {
      add("<p>And {} more comparisons.", all.size() - MOST_COMPARISONS);
    }
    add("</div>");
  }

  private void drawings(Comparison comparison) {
    if (comparison.before() != null) {
      add("<div class=\"pair graphs\">");
      drawing("Before", comparison.before());
      drawing("After", comparison.after());
      add("</div>");
    }
  }

  private void drawing(String caption, @Nullable Dataflow graph) {
    if (graph != null) {
      add("<figure><figcaption>{}</figcaption>", caption);
      html.append(Drawing.of(graph, caption + ": the operations of " + account.title()));
      add("</figure>");
    }
  }
}

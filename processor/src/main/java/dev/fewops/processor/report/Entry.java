package dev.fewops.processor.report;

import dev.fewops.processor.report.Account.Comparison;
import dev.fewops.processor.report.Account.Status;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One method's part of the page, which is one line of the file. The line depends on no other, and
 * its first tag holds all that ranks it, so a later compilation can carry it over unread.
 *
 * @param index the method's place among those of its class
 * @param gain in hundredths
 */
record Entry(
    String type, int index, Status status, long gain, long before, long after, String html) {
  static final Comparator<Entry> RANK =
      Comparator.comparing(Entry::status)
          .thenComparingLong(entry -> -entry.gain)
          .thenComparingLong(entry -> entry.after - entry.before)
          .thenComparing(Entry::type)
          .thenComparingInt(Entry::index);

  private static final String TAG =
      "<details class=\"{}\" data-type=\"{}\" data-rank=\"{} {} {} {}\">";
  private static final Pattern READ_TAG =
      Pattern.compile(
          "<details class=\"(OPTIMIZED|NOT_UNDERSTOOD|NO_GAIN)\" data-type=\"([^\"]+)\""
              + " data-rank=\"(\\d{1,9}) (\\d{1,18}) (\\d{1,10}) (\\d{1,10})\">");

  static Entry of(Account account, int index) {
    Comparison comparison = account.comparison();
    long gain = comparison == null ? 0 : Math.round(100 * comparison.gain());
    long before = comparison == null ? 0 : comparison.written().operations();
    long after = comparison == null ? 0 : comparison.optimized().operations();
    String html =
        Html.fill(TAG, account.status(), account.type(), index, gain, before, after)
            + Section.of(account)
            + "</details>";
    return new Entry(account.type(), index, account.status(), gain, before, after, html);
  }

  /** The entry that a line of an earlier page is, if it is one. */
  static @Nullable Entry read(String line) {
    Matcher tag = READ_TAG.matcher(line);
    if (!tag.lookingAt() || !line.endsWith("</details>")) {
      return null;
    }
    return new Entry(
        tag.group(2),
        Integer.parseInt(tag.group(3)),
        Status.valueOf(tag.group(1)),
        Long.parseLong(tag.group(4)),
        Long.parseLong(tag.group(5)),
        Long.parseLong(tag.group(6)),
        line);
  }
}

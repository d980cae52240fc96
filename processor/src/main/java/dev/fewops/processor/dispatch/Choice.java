package dev.fewops.processor.dispatch;

import dev.fewops.processor.ir.Code;
import dev.fewops.processor.matrix.Plan;
import dev.fewops.processor.matrix.Verdict.Portfolio;
import dev.fewops.processor.matrix.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** Writes the choice among a portfolio's plans: that with the least work for the sizes at hand. */
final class Choice {
  private static final Code MATH = Code.of(Code.TypeName.of("java.lang.Math"));

  private final Body body;
  private final Sizes sizes;
  private final List<Work> rivals = new ArrayList<>();
  private final Group general;
  private final Group special;
  private int count;

  private record Group(int first, List<Plan> plans, List<Code> works, Code least) {}

  /** Writes the estimates, and gives up where the library's own operations would be faster. */
  Choice(Body body, Sizes sizes, Portfolio portfolio) {
    this.body = body;
    this.sizes = sizes;
    portfolio.general().forEach(plan -> rivals.add(plan.work()));
    portfolio.special().forEach(plan -> rivals.add(plan.work()));
    Work asWritten = portfolio.asWritten();
    if (asWritten != null) {
      rivals.add(asWritten);
    }
    if (rivals.size() > 1) {
      body.comment("The time of each plan, apart from what they all spend.");
    }
    general = weigh(portfolio.general(), "least");
    special = weigh(portfolio.special(), "leastIfSymmetric");
    if (asWritten != null) {
      Code own = sizes.of(asWritten.beyond(rivals));
      body.returnsIf(List.of(Code.of(own, " < ", general.least)), "null");
    }
  }

  private Group weigh(List<Plan> plans, String name) {
    int first = count + 1;
    List<Code> works = new ArrayList<>();
    if (rivals.size() == 1 || plans.isEmpty()) {
      return new Group(first, plans, works, Code.EMPTY);
    }
    for (Plan plan : plans) {
      works.add(body.declare(Body.DOUBLE, "time" + ++count, sizes.of(plan.work().beyond(rivals))));
    }
    Code least = least(works);
    return new Group(
        first, plans, works, works.size() == 1 ? least : body.declare(Body.DOUBLE, name, least));
  }

  private static Code least(List<Code> works) {
    int half = works.size() / 2;
    return half == 0
        ? works.get(0)
        : Code.of(
            MATH,
            ".min(",
            least(works.subList(0, half)),
            ", ",
            least(works.subList(half, works.size())),
            ")");
  }

  /** Writes the branches, in each of which {@code run} writes one plan's, given its number. */
  void write(Supplier<Code> isSymmetric, ObjIntConsumer<Plan> run) {
    if (special.plans.isEmpty()) {
      branch(general, 0, run);
    } else {
      body.choose(
          Code.of(special.least, " < ", general.least, " && ", isSymmetric.get()),
          () -> branch(special, 0, run),
          () -> branch(general, 0, run));
    }
  }

  private void branch(Group group, int index, ObjIntConsumer<Plan> run) {
    if (index == group.plans.size() - 1) {
      run.accept(group.plans.get(index), group.first + index);
    } else {
      body.choose(
          Code.of(group.works.get(index), " == ", group.least),
          () -> run.accept(group.plans.get(index), group.first + index),
          () -> branch(group, index + 1, run));
    }
  }
}

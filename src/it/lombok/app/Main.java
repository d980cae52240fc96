package app;

import com.google.auto.value.AutoValue;
import dev.fewops.Optimize;
import java.util.List;
import lombok.Getter;
import lombok.NonNull;
import lombok.Value;
import lombok.val;

/** Marked methods beside Lombok, and beside AutoValue, whose classes come a round later. */
public final class Main {
  @Getter private final int gain = 3;

  @Value
  static class Point {
    int x;
    int y;

    /** Lombok makes the fields private. */
    @Optimize
    int scaled(int k) {
      return k * x + k * y;
    }
  }

  @AutoValue
  abstract static class Box {
    abstract int side();

    @Optimize
    static int faces(int side, int k) {
      int known = new AutoValue_Main_Box(side).side();
      return known * known + known * k;
    }
  }

  @Optimize
  int amplified(int a, int b) {
    int known = getGain();
    return known * a + known * b;
  }

  @Optimize
  static int checked(@NonNull String text, int a, int b) {
    return a * a + a * b;
  }

  public static void main(String[] arguments) {
    val point = new Point(1, 2);
    String refused;
    try {
      refused = "accepted " + MainOptimized.checked(null, 1, 2);
    } catch (NullPointerException e) {
      refused = "refused";
    }
    System.out.println(
        List.of(
            Main_PointOptimized.scaled(point, 5),
            Main_BoxOptimized.faces(2, 3),
            MainOptimized.amplified(new Main(), 1, 3),
            refused));
  }
}

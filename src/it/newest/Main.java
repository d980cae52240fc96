import dev.fewops.Optimize;

int gain = 2;

@Optimize
static BigInteger compact(BigInteger a, BigInteger b) {
  return a.multiply(b).add(a.multiply(a));
}

@Optimize
int needsItsClass(int a, int b) {
  return gain * a + gain * b;
}

void main() {
  IO.println(
      List.of(
          ShapesOptimized.patterns(new Shapes.Square(10), 2),
          ShapesOptimized.patterns(new Shapes.Frame(new Shapes.Square(3), 1), 2),
          ShapesOptimized.unnamed(List.of("a", "b"), 2, 3),
          ShapesOptimized.modules(BigInteger.TWO, BigInteger.TEN),
          MainOptimized.compact(BigInteger.TEN, BigInteger.TWO),
          MainOptimized.needsItsClass(this, 3, 4)));
}

package dev.fewops.benchmarks.replace;

import dev.fewops.Optimize;

/** One step of a particle in a well, three times over. All its state is private. */
final class Particle {
  private double x = 0.3;
  private double y = 0.4;
  private double stiffness = 1.5;
  private double step = 0.01;
  private double energy;

  double asWritten(double dx, double dy) {
    energy = stiffness * x * dx * step + stiffness * y * dy * step + stiffness * x * y * step;
    return energy * dx + energy * dy;
  }

  @Optimize(replace = true)
  double replaced(double dx, double dy) {
    energy = stiffness * x * dx * step + stiffness * y * dy * step + stiffness * x * y * step;
    return energy * dx + energy * dy;
  }

  double byHand(double dx, double dy) {
    energy = stiffness * step * (x * (dx + y) + y * dy);
    return energy * (dx + dy);
  }

  void moveTo(double position) {
    x = position;
    y = 1 - position;
    stiffness = 1 + position;
    step = position / 100;
  }
}

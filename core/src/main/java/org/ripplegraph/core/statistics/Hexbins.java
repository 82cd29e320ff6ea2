package org.ripplegraph.core.statistics;

import java.util.ArrayList;
import java.util.List;

/** Counts points of the unit square in hexagons that stand on a corner. */
public final class Hexbins {
  /** From a hexagon's centre to its corners. */
  public static final double RADIUS = 0.025;

  private static final double WIDTH = RADIUS * Math.sqrt(3);
  private static final double ROW = RADIUS * 1.5;
  private static final int SIDE = (int) (1 / ROW) + 3;

  private Hexbins() {}

  /** A hexagon that is not empty. */
  public record Hexagon(double x, double y, int count) {}

  public static List<Hexagon> of(double[] x, double[] y) {
    int[][] counts = new int[SIDE][SIDE];
    for (int i = 0; i < x.length; i++) {
      // The nearest centre is in the row below the point or in the row above.
      int below = (int) (y[i] / ROW);
      int row = distance(x[i], y[i], below) <= distance(x[i], y[i], below + 1) ? below : below + 1;
      counts[row][column(x[i], row)]++;
    }
    List<Hexagon> hexagons = new ArrayList<>();
    for (int row = 0; row < SIDE; row++) {
      for (int column = 0; column < SIDE; column++) {
        if (counts[row][column] > 0) {
          hexagons.add(new Hexagon(centre(column, row), row * ROW, counts[row][column]));
        }
      }
    }
    return hexagons;
  }

  private static int column(double x, int row) {
    return (int) Math.round(x / WIDTH - (row % 2) / 2.0);
  }

  private static double centre(int column, int row) {
    return (column + (row % 2) / 2.0) * WIDTH;
  }

  private static double distance(double x, double y, int row) {
    double dx = x - centre(column(x, row), row);
    double dy = y - row * ROW;
    return dx * dx + dy * dy;
  }
}

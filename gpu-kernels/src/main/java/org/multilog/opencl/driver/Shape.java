package org.multilog.opencl.driver;

/**
 * How lanes are laid over the work items of a device.
 *
 * @param width the lanes in a vector, which is what one work item handles at a time
 * @param groupSize the work items in a group
 * @param tile the vectors that a group takes through a program together
 * @param groups the most groups in a launch, each of which goes from tile to tile
 */
public record Shape(int width, int groupSize, int tile, int groups) {
  /** The widest vector of OpenCL C. */
  public static final int WIDEST = 16;

  /**
   * A GPU gives each vector of a tile to a work item, and hides latency behind many groups. A CPU
   * driver does not vectorise across work items, so there one item loops over a tile that fits the
   * first-level cache.
   */
  public static Shape of(Hardware hardware) {
    int width = Integer.highestOneBit(Math.max(1, Math.min(WIDEST, hardware.vectorWidth())));
    // A CPU that prefers no vectors is a simulator, and is best used to check the shape of a GPU.
    if (hardware.gpu() || width == 1) {
      int groupSize = (int) Long.highestOneBit(Math.min(128, hardware.groupLimit()));
      return new Shape(width, groupSize, groupSize, 16 * hardware.units());
    }
    return new Shape(width, 1, 256 / width, 4 * hardware.units());
  }

  public int tileLanes() {
    return tile * width;
  }

  private int tilesFor(int lanes) {
    return (lanes + tileLanes() - 1) / tileLanes();
  }

  public int groupsFor(int lanes) {
    return Math.min(groups, tilesFor(lanes));
  }

  /** The distance between columns of so many lanes, with room for a last vector from any lane. */
  public static int stride(int lanes) {
    return (lanes + 2 * WIDEST - 1) & -WIDEST;
  }
}

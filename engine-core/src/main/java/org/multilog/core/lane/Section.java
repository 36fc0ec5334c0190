package org.multilog.core.lane;

import java.util.List;

/**
 * A run of instructions that only the lanes of a mask need. A back end may pack those lanes
 * together and run it on them alone, or run it on all lanes like any other instructions.
 *
 * @param from the index of its first instruction
 * @param to the index after its last
 * @param mask the register of the mask, as it is before the first instruction
 * @param cost the sum of the costs of its operations
 * @param reads the registers that it reads before it writes them
 * @param writes the registers that it leaves for later instructions, or as outputs
 * @param inner the sections within it, in order
 */
public record Section(
    int from,
    int to,
    int mask,
    int cost,
    List<Port> reads,
    List<Port> writes,
    List<Section> inner) {
  /**
   * A register through which lanes enter or leave a section.
   *
   * @param otherwise for a narrow register that is written, another that the section leaves alone,
   *     and that holds what will do for the lanes outside the mask
   */
  public record Port(int register, boolean wide, int otherwise) {}
}

package org.pdnet.checker.state;

/**
 * The cell with a bit for each of 32 threads that may wait on a condition variable.
 *
 * @param offset of the condition variable in its block
 * @param group which 32 threads
 */
public record Waiters(Block block, int offset, int group, Cell cell) {
  /** The same condition variable's cell that has the bit of a strand. */
  public Cell cellOf(Strand strand) {
    int its = strand.index() / Integer.SIZE;
    return its == group ? cell : block.waiters(offset, its);
  }
}

package org.pdnet.checker.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pdnet.core.net.Net;
import org.pdnet.core.type.DataModel;

/** Packing loses nothing, and gives a state one key, however the layout grows on the way. */
class PackerTest {
  private int inlinePasses;
  private int treePasses;
  private int shortcuts;

  @Test
  void keysAndStatesMatchOneToOne() {
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Knowledge knowledge = new Knowledge();
      Net empty = new Net(DataModel.LP64, List.of(), List.of(), List.of());
      Universe universe =
          new Universe(empty, knowledge, new Conflicts(knowledge, true, true), List.of());
      List<Cell> cells =
          Stream.generate(() -> universe.newCell(0, null, 0)).limit(2 + 8 * seed).toList();
      Heat heat = new Heat();
      boolean done = false;
      while (!done) {
        try {
          wander(new Packing(universe, heat, seed % 4 < 3), cells, heat, random);
          done = true;
        } catch (Packing.Overflow e) {
          assertThat(cells).hasSizeGreaterThan(2);
        }
      }
    }
    assertThat(inlinePasses).isPositive();
    assertThat(treePasses).isPositive();
    assertThat(shortcuts).isPositive();
  }

  private void wander(Packing packing, List<Cell> cells, Heat heat, SplittableRandom random) {
    List<Packer> packers = List.of(new Packer(packing), new Packer(packing));
    List<Long> keys = new ArrayList<>(List.of(0L));
    Map<Long, List<Integer>> states = new HashMap<>();
    Map<List<Integer>, Long> inverse = new HashMap<>();
    states.put(0L, Collections.nCopies(cells.size(), 0));
    inverse.put(states.get(0L), 0L);
    for (int step = 0; step < 600; step++) {
      Packer packer = packers.get(random.nextInt(2));
      long key = keys.get(Math.max(0, keys.size() - 1 - random.nextInt(20)));
      packer.unpack(key);
      List<Integer> state = new ArrayList<>(states.get(key));
      assertThat(cells.stream().map(cell -> packer.state().get(cell.slot())).toList())
          .isEqualTo(state);
      int[] changed = random.ints(3, 0, cells.size()).distinct().toArray();
      long[] changes = new long[changed.length];
      for (int i = 0; i < changed.length; i++) {
        Cell cell = cells.get(changed[i]);
        state.set(changed[i], cell.code(random.nextInt(2 + changed[i] % 9)));
        changes[i] = Vector.change(cell.slot(), state.get(changed[i]));
      }
      heat.count(packer.state(), changes, 0, changes.length);
      long next = packer.successor(changes, 0, changes.length, 0);
      long mask = packer.mask(changes, 0, changes.length);
      if (mask != 0) {
        assertThat(key & ~mask | packer.bits(changes, 0, changes.length)).isEqualTo(next);
        shortcuts++;
      }
      assertThat(states.computeIfAbsent(next, k -> state)).isEqualTo(state);
      assertThat(inverse.computeIfAbsent(state, s -> next)).isEqualTo(next);
      keys.add(next);
    }
    inlinePasses += packing.isInline() ? 1 : 0;
    treePasses += packing.isInline() ? 0 : 1;
  }
}

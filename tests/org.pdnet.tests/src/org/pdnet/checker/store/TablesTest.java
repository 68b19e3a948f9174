package org.pdnet.checker.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each table against the JDK's collection for the same job, well past one page. */
class TablesTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void setHoldsExactlyWhatWasAdded() {
    StateSet set = new StateSet(new Pages());
    BitSet expected = new BitSet();
    int wrong = 0;
    for (int i = 0; i < 2_000_000; i++) {
      int key = i < 2 ? 0 : random.nextInt(1_500_000);
      wrong += set.add((long) key << 40) == expected.get(key) ? 1 : 0;
      expected.set(key);
    }
    for (int key = 0; key < 1_500_000; key++) {
      wrong += set.contains((long) key << 40) == expected.get(key) ? 0 : 1;
    }
    assertThat(wrong).isZero();
  }

  @Test
  void setCountsAllItsMemoryAndGrowsSmoothly() {
    Pages pages = new Pages();
    StateSet set = new StateSet(pages);
    for (long size = 1; size <= 8_000_000; size++) {
      set.add(size);
      if (size % 10_000 == 0) {
        double bytesPerState = (double) (pages.bytes() + set.unpagedBytes()) / size;
        assertThat(bytesPerState).isBetween(10.0, size < 1_500_000 ? 20 : 13.5);
      }
    }
  }

  @Test
  void threadsThatOfferTheSameStatesQueueEachOnce() {
    int states = 500_000;
    StateSet set = new StateSet(new Pages());
    StateQueue queue = new StateQueue(new Pages());
    IntStream.range(0, 4).parallel().forEach(thread -> offerAll(states, set, queue));
    assertThat(queue.size()).isEqualTo(states);
    BitSet queued = new BitSet();
    long[] taken = new long[1];
    while (queue.take(taken) > 0) {
      queued.set((int) taken[0]);
    }
    assertThat(queued.nextClearBit(0)).isEqualTo(states);
  }

  private static void offerAll(int states, StateSet set, StateQueue queue) {
    Batch batch = new Batch();
    for (long state = 0; state < states; state++) {
      batch.add(state);
      if (state % 1000 == 0) {
        set.offer(batch);
        batch.moveFresh(queue);
      }
    }
    set.addAll(batch);
    batch.moveFresh(queue);
  }

  @Test
  void batchKeepsTheStatesThatWerePutOff() {
    Batch batch = new Batch();
    for (long state = 0; state < 1000; state++) {
      batch.add(state);
    }
    new StateSet(new Pages()).addAll(batch);
    batch.putOff(7);
    StateQueue queue = new StateQueue(new Pages());
    batch.moveFresh(queue);
    assertThat(batch.size()).isPositive().isEqualTo(1000 - queue.size());
    while (batch.size() > 0) {
      assertThat(StateSet.shardOf(Hashing.mix(batch.pop()))).isEqualTo(7);
    }
  }

  @Test
  void batchSkipsOnlyAnEqualState() {
    long[] edges = {0, 1, -1, 1L << 32, Long.MIN_VALUE, Long.MAX_VALUE};
    for (long state : edges) {
      for (long other : edges) {
        Batch batch = new Batch();
        batch.addUnless(state, other);
        assertThat(batch.size()).isEqualTo(state == other ? 0 : 1);
      }
    }
  }

  @Test
  void mapKeepsTheLastValue() {
    StateMap map = new StateMap();
    Map<Long, Integer> expected = new HashMap<>();
    for (int i = 1; i < 100_000; i++) {
      long key = random.nextLong(-30_000, 30_000);
      assertThat(map.get(key)).isEqualTo(expected.getOrDefault(key, StateMap.ABSENT));
      if (i % 3 == 0 && expected.remove(key) != null) {
        map.remove(key);
      } else {
        map.put(key, i);
        expected.put(key, i);
      }
    }
  }

  @Test
  void queueKeepsOrderAcrossPages() {
    StateQueue queue = new StateQueue(new Pages());
    LongList batch = new LongList();
    long[] taken = new long[777];
    long added = 0;
    long next = 0;
    while (next < 100_000) {
      for (int i = random.nextInt(1500); i > 0; i--) {
        batch.add(added++);
      }
      queue.addAll(batch);
      for (int i = 0, count = queue.take(taken); i < count; i++) {
        assertThat(taken[i]).isEqualTo(next++);
      }
    }
    assertThat(queue.size()).isEqualTo(added - next);
  }

  @Test
  void threadsAgreeOnNumbers() {
    Interner longs = new Interner();
    SequenceInterner sequences = new SequenceInterner();
    IntStream.range(0, 4).parallel().forEach(thread -> internAll(longs, sequences));
    assertThat(longs.size()).isEqualTo(50_000);
    assertThat(sequences.size()).isEqualTo(50_001);
  }

  private static void internAll(Interner longs, SequenceInterner sequences) {
    LongList sequence = new LongList();
    for (long key = 0; key < 50_000; key++) {
      assertThat(longs.get(longs.intern(-key))).isEqualTo(-key);
      sequence.truncate(0);
      for (int i = 0; i <= key % 3; i++) {
        sequence.add(key / 3);
      }
      int number = sequences.intern(sequence);
      assertThat(sequences.start(number + 1) - sequences.start(number)).isEqualTo(sequence.size());
      assertThat(sequences.words()[sequences.start(number)]).isEqualTo(key / 3);
    }
  }
}

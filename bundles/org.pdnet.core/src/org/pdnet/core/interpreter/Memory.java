package org.pdnet.core.interpreter;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Hiding;
import org.pdnet.core.net.Limits;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Place;
import org.pdnet.core.net.RuntimeError;
import org.pdnet.core.type.DataModel;

/** The objects of a marking, by number. A dead one stays until its number is used again. */
final class Memory {
  /** The bytes that may be searched for pointers, for each object that has died. */
  private static final int SEARCH_BYTES_PER_DEATH = 256;

  private final Net net;
  private final DataModel model;
  private final Journal journal;
  private final List<Block> blocks = new ArrayList<>();

  /** Dead objects that nothing points to. */
  private BitSet reusable = new BitSet();

  private long deaths;
  private long searchCost;

  Memory(Net net, Journal journal) {
    this.net = net;
    model = net.dataModel();
    this.journal = journal;
    for (Place.Global global : net.globals()) {
      blocks.add(
          new Block(journal, global.object(), global, Optional.empty(), global.bytes(), true));
    }
  }

  Memory(Memory other, Journal journal) {
    net = other.net;
    model = other.model;
    this.journal = journal;
    other.blocks.forEach(block -> blocks.add(block.copy(journal)));
    reusable.or(other.reusable);
    deaths = other.deaths;
    searchCost = other.searchCost;
  }

  List<Block> blocks() {
    return Collections.unmodifiableList(blocks);
  }

  Optional<Block> find(long address) {
    int number = model.object(address);
    return number == 0 || number > blocks.size()
        ? Optional.empty()
        : Optional.of(blocks.get(number - 1));
  }

  /** The object that holds so many bytes at an address; anything else is a runtime error. */
  Block check(long address, long bytes, boolean write) {
    Optional<Block> found = find(address);
    if (found.isEmpty()) {
      throw Interruption.error(RuntimeError.NULL_ACCESS, address);
    }
    Block block = found.get();
    if (!block.isLive()) {
      throw Interruption.error(RuntimeError.DANGLING_ACCESS, address);
    }
    long offset = model.offset(address);
    if (offset < 0 || bytes < 0 || bytes > block.size() - offset || write && !block.isWritable()) {
      throw Interruption.error(RuntimeError.OUT_OF_BOUNDS, address);
    }
    return block;
  }

  Block allocate(Action.Allocate action, long size, Event birth, Collection<Token> threads) {
    if (size < 0 || size > model.maxObjectBytes()) {
      throw Interruption.limit(Limits.tooLarge(model));
    }
    boolean full = blocks.size() >= model.maxObjects();
    if (reusable.isEmpty() && (full || deaths * SEARCH_BYTES_PER_DEATH > searchCost)) {
      findReusable(threads);
    }
    if (reusable.isEmpty() && full) {
      throw Interruption.limit(Limits.tooManyObjects(model));
    }
    int number = reusable.isEmpty() ? blocks.size() + 1 : reusable.nextSetBit(0);
    Block block =
        new Block(journal, number, action.place(), Optional.of(birth), (int) size, action.zeroed());
    if (number > blocks.size()) {
      blocks.add(block);
      journal.onUndo(() -> blocks.remove(number - 1));
    } else {
      Block dead = blocks.set(number - 1, block);
      reusable.clear(number);
      journal.onUndo(() -> blocks.set(number - 1, dead));
      journal.onUndo(() -> reusable.set(number));
    }
    return block;
  }

  void kill(Block block, Event event) {
    block.kill(event);
    deaths++;
    journal.onUndo(() -> deaths--);
  }

  /** Takes any bits that look like a pointer for one. */
  private void findReusable(Collection<Token> threads) {
    saveSearch();
    reusable = new BitSet();
    deaths = 0;
    searchCost = blocks.size();
    blocks.stream()
        .filter(block -> !block.isLive() && net.hiding(block.place()) != Hiding.SCRAMBLED)
        .forEach(dead -> reusable.set(dead.number()));
    int width = model.pointer().bytes();
    for (Block block : blocks) {
      if (block.isLive() && block.isWritable()) {
        searchCost += block.size();
        for (int offset = 0; offset + width <= block.size(); offset++) {
          reusable.clear(model.object(block.bits(offset, width)));
        }
      }
    }
    for (Token thread : threads) {
      reusable.clear(model.object(thread.exitValue));
      reusable.clear(model.object(thread.waitingOn));
      for (Frame frame : thread.exited ? List.<Frame>of() : thread.frames()) {
        searchCost += frame.routine().registers();
        for (int i = 0; i < frame.routine().registers(); i++) {
          reusable.clear(model.object(model.pointer().wrap(frame.register(i))));
        }
      }
    }
  }

  private void saveSearch() {
    BitSet oldReusable = reusable;
    long oldDeaths = deaths;
    long oldCost = searchCost;
    journal.onUndo(
        () -> {
          reusable = oldReusable;
          deaths = oldDeaths;
          searchCost = oldCost;
        });
  }
}

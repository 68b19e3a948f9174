package org.pdnet.verifier.recording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pdnet.core.interpreter.Block;
import org.pdnet.core.interpreter.Marking;
import org.pdnet.core.interpreter.Wait;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Place;
import org.pdnet.core.type.DataModel;
import org.pdnet.core.type.DataType;
import org.pdnet.verifier.trace.Delta;
import org.pdnet.verifier.trace.Slot;

/** The names of a run's threads, objects and values. */
final class Naming {
  private static final int LITERAL_LENGTH = 40;
  private static final Set<String> THREAD_TYPES = Set.of("pthread_t", "thrd_t");

  private final Marking marking;
  private final DataModel model;
  private final List<String> threads = new ArrayList<>();
  private final Map<String, Integer> threadsByFunction = new HashMap<>();
  private final Map<Block, Slot> slots = new IdentityHashMap<>();
  private int heapBlocks;

  Naming(Marking marking, DataModel model) {
    this.marking = marking;
    this.model = model;
  }

  /** Names the next thread: {@code main}, and then such as {@code worker#1}. */
  void addThread(String function) {
    threads.add(
        threads.isEmpty()
            ? function
            : function + "#" + threadsByFunction.merge(function, 1, Integer::sum));
  }

  /** Whether a value is the name of a thread, as that of a handle is. */
  boolean isThread(String value) {
    return threadsByFunction.containsKey(value.substring(0, Math.max(0, value.indexOf('#'))));
  }

  int threadCount() {
    return threads.size();
  }

  String thread(int number) {
    return threads.get(number);
  }

  String threadWithHandle(long handle) {
    return marking.withHandle(handle).map(t -> thread(t.number())).orElse("an ended thread");
  }

  Slot nextHeapSlot() {
    return Slot.shared("heap#" + ++heapBlocks);
  }

  void bind(Block block, Slot slot) {
    slots.put(block, slot);
  }

  String object(Block block) {
    Slot slot = slots.get(block);
    return slot == null ? block.place().name() : slot.path();
  }

  /** The variable or part that an access is about. */
  String part(Block block, long offset, long bytes) {
    return object(block)
        + Layout.at(block, offset, t -> t.bytes() > 0 && t.bytes() <= bytes).path();
  }

  /** The name of a mutex or the like. */
  String primitive(long address) {
    return marking.block(address).map(b -> object(b) + primitiveAt(b, address).path()).orElse("");
  }

  /** What a blocked thread waits for, such as {@code mutex m}. */
  String awaited(Wait wait) {
    Action action = wait.event().transition().action();
    String name = primitive(wait.subject());
    if (action instanceof Action.Join) {
      return threadWithHandle(wait.subject()) + " to end";
    }
    if (action instanceof Action.Wake) {
      return "a signal on " + name;
    }
    return marking
        .block(wait.subject())
        .map(block -> Layout.primitive(primitiveAt(block, wait.subject()).type()))
        .map(kind -> kind.map(word -> word + " ").orElse(wait.holder() == 0 ? "" : "mutex ") + name)
        .orElse("a condition");
  }

  /** A value of a scalar type, for a slot. */
  Delta.Assign assign(Slot slot, DataType type, long value) {
    if (type instanceof DataType.Pointer pointer) {
      return pointer(slot, pointer, value);
    }
    if (THREAD_TYPES.contains(type.name())
        && marking.withHandle(value).filter(t -> t.number() < threads.size()).isPresent()) {
      return new Delta.Assign(slot, threadWithHandle(value));
    }
    return new Delta.Assign(
        slot, type instanceof DataType.Arithmetic number ? number(number, value) : "" + value);
  }

  private Layout.Part primitiveAt(Block block, long address) {
    return Layout.at(block, model.offset(address), type -> Layout.primitive(type).isPresent());
  }

  private static String number(DataType.Arithmetic type, long value) {
    return switch (type.scalar()) {
      case F32 -> Float.toString((float) type.scalar().toDouble(value));
      case F64 -> Double.toString(type.scalar().toDouble(value));
      case U64 -> Long.toUnsignedString(value);
      default ->
          type.name().equals("char") && value >= ' ' && value <= '~'
              ? value + " '" + (char) value + "'"
              : type.constants().getOrDefault(value, Long.toString(value));
    };
  }

  private Delta.Assign pointer(Slot slot, DataType.Pointer type, long address) {
    if (marking.block(address).isEmpty()) {
      return new Delta.Assign(slot, address == 0 ? "NULL" : "0x" + Long.toHexString(address));
    }
    Block block = marking.block(address).get();
    long offset = model.offset(address);
    Place.Role role = block.place() instanceof Place.Global g ? g.role() : Place.Role.VARIABLE;
    if (role == Place.Role.FUNCTION) {
      return new Delta.Assign(slot, object(block));
    }
    if (offset < 0 || offset >= Math.max(1, block.size())) {
      return new Delta.Assign(slot, "&%s %+d bytes".formatted(object(block), offset));
    }
    if (role == Place.Role.LITERAL) {
      return new Delta.Assign(slot, literal(block, (int) offset));
    }
    long size = type.target().get().bytes();
    Layout.Part part = Layout.at(block, offset, each -> size == 0 || each.bytes() == size);
    String rest = part.offset() == offset ? "" : " %+d bytes".formatted(offset - part.offset());
    String text = "&" + object(block) + part.path() + rest + (block.isLive() ? "" : " (dangling)");
    Slot root = slots.get(block);
    return root == null || !block.isLive()
        ? new Delta.Assign(slot, text)
        : new Delta.Assign(slot, text, Optional.of(inside(root, part.path())));
  }

  static Slot inside(Slot root, String path) {
    return new Slot(root.thread(), root.depth(), root.path() + path);
  }

  private static String literal(Block block, int offset) {
    StringBuilder text = new StringBuilder("\"");
    for (int i = offset; i < block.size() && block.bits(i, 1) != 0; i++) {
      long c = block.bits(i, 1);
      if (text.length() > LITERAL_LENGTH) {
        return text + "...\"";
      }
      text.append(c == '\n' ? "\\n" : c < ' ' || c > '~' ? "\\x%02x".formatted(c) : "" + (char) c);
    }
    return text + "\"";
  }
}

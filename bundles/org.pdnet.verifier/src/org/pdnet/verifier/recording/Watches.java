package org.pdnet.verifier.recording;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.interpreter.Block;
import org.pdnet.core.interpreter.Touch;
import org.pdnet.core.net.Access;
import org.pdnet.core.type.DataType;
import org.pdnet.verifier.trace.Delta;
import org.pdnet.verifier.trace.Slot;

/** The objects that the user can see, and the deltas that keep their values up to date. */
final class Watches {
  /** The value of a scalar with indeterminate bits. */
  static final String INDETERMINATE = "?";

  /** Of a larger object or write, the first scalars are shown; others once they are written. */
  private static final int SCALARS_AT_ONCE = 256;

  private final Naming naming;
  private final Consumer<Delta> out;
  private final Map<Block, Watch> watches = new IdentityHashMap<>();
  private final Set<Range> stale = new LinkedHashSet<>();

  private record Shown(Layout.Part part, String value) {}

  private record Watch(Slot root, Map<String, Shown> shown) {}

  private record Range(Block block, int from, int to, boolean written) {}

  Watches(Naming naming, Consumer<Delta> out) {
    this.naming = naming;
    this.out = out;
  }

  void watch(Block block, Slot root) {
    naming.bind(block, root);
    watches.put(block, new Watch(root, new LinkedHashMap<>()));
    stale.add(new Range(block, 0, block.size(), true));
  }

  /** Stops watching an object, and returns the slot that it had. */
  Optional<Slot> drop(Block block) {
    return Optional.ofNullable(watches.remove(block)).map(Watch::root);
  }

  private Optional<Slot> slotOf(Block block) {
    return Optional.ofNullable(watches.get(block)).map(Watch::root);
  }

  /** A read counts too, as it fills in indeterminate bits. */
  void touched(Touch touch) {
    stale.add(
        new Range(touch.block(), touch.offset(), touch.offset() + touch.bytes(), touch.write()));
  }

  /** Gives out the values that have changed since the last call. */
  void refresh() {
    for (Range range : stale) {
      Watch watch = watches.get(range.block);
      if (watch != null) {
        List<Layout.Part> parts =
            Layout.scalars(range.block, range.from, range.to, SCALARS_AT_ONCE);
        if (parts.size() == SCALARS_AT_ONCE) {
          watch.shown.values().forEach(shown -> parts.add(shown.part));
        }
        parts.removeIf(part -> !range.written && isKnown(watch.shown.get(part.path())));
        parts.forEach(part -> show(range.block, watch, part));
      }
    }
    stale.clear();
  }

  /** The variable in some bytes and its value, if it is a scalar that users can see. */
  Optional<Delta.Assign> scalar(Block block, int offset, int bytes) {
    List<Layout.Part> parts = Layout.scalars(block, offset, offset + bytes, 2);
    return parts.size() == 1
        ? slotOf(block).map(root -> value(block, root, parts.get(0)))
        : Optional.empty();
  }

  static String equation(Delta.Assign assign) {
    return assign.slot().path() + " = " + assign.value();
  }

  private static boolean isKnown(@Nullable Shown shown) {
    return shown != null && !shown.value.equals(INDETERMINATE);
  }

  private void show(Block block, Watch watch, Layout.Part part) {
    Delta.Assign assign = value(block, watch.root, part);
    Shown before = watch.shown.put(part.path(), new Shown(part, assign.value()));
    if (before == null || !before.value.equals(assign.value())) {
      out.accept(assign);
    }
  }

  private Delta.Assign value(Block block, Slot root, Layout.Part part) {
    int shift = (int) (part.bitOffset() % Byte.SIZE);
    int bits = part.bitWidth() > 0 ? part.bitWidth() : (int) part.type().bytes() * Byte.SIZE;
    int bytes = (shift + bits + Byte.SIZE - 1) / Byte.SIZE;
    int offset = (int) part.offset();
    boolean signed = part.type() instanceof DataType.Arithmetic type && type.scalar().isSigned();
    Access access = new Access(bytes, shift, bits, signed, false);
    Slot slot = Naming.inside(root, part.path());
    if (bytes > Long.BYTES
        || offset + bytes > block.size()
        || (block.unknownBits(offset, bytes) & access.mask()) != 0) {
      return new Delta.Assign(slot, INDETERMINATE);
    }
    return naming.assign(slot, part.type(), access.extract(block.bits(offset, bytes)));
  }
}

package org.pdnet.core.arcs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the transitions whose extents overlap a given one. */
public final class ExtentIndex {
  private final Map<Integer, Map<Extent, Ints>> byPlace = new TreeMap<>();

  void add(int transition, List<Extent> extents) {
    for (Extent extent : extents) {
      byPlace
          .computeIfAbsent(extent.place(), unused -> new LinkedHashMap<>())
          .computeIfAbsent(extent, unused -> new Ints())
          .add(transition);
    }
  }

  /** The extents in the index that overlap one. */
  public List<Extent> overlapping(Extent extent) {
    List<Extent> found = new ArrayList<>();
    if (extent.isAnywhere()) {
      byPlace.values().forEach(shelf -> found.addAll(shelf.keySet()));
      return found;
    }
    for (Extent other : byPlace.getOrDefault(extent.place(), Map.of()).keySet()) {
      if (other.overlaps(extent)) {
        found.add(other);
      }
    }
    if (byPlace.containsKey(Extent.ANYWHERE.place())) {
      found.add(Extent.ANYWHERE);
    }
    return found;
  }

  /** The transitions that have exactly this extent. */
  public int[] at(Extent extent) {
    Ints found = byPlace.getOrDefault(extent.place(), Map.of()).get(extent);
    return found == null ? Ints.NONE : found.toArray();
  }

  /** The transitions that may touch any of these bytes, each once and by rising id. */
  public int[] touching(List<Extent> extents) {
    Ints found = new Ints();
    for (Extent extent : extents) {
      for (Extent other : overlapping(extent)) {
        found.addAll(at(other));
      }
    }
    return found.toSortedSet();
  }
}

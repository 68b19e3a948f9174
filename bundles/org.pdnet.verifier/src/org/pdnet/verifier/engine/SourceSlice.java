package org.pdnet.verifier.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Transition;
import org.pdnet.core.source.Location;
import org.pdnet.verifier.NetFormat;
import org.pdnet.verifier.Result;
import org.pdnet.verifier.Slice;

/** A slice of the net, told in statements of the user's files. */
final class SourceSlice implements Slice {
  private static final Comparator<Location> IN_ORDER =
      Comparator.comparing(Location::file)
          .thenComparingInt(Location::line)
          .thenComparingInt(Location::column);

  private final Net net;
  private final org.pdnet.slicer.Slice slice;
  private final List<Transition> kept;

  SourceSlice(Net net, org.pdnet.slicer.Slice slice, Set<String> files) {
    this.net = net;
    this.slice = slice;
    kept =
        net.transitions().stream()
            .filter(transition -> slice.keeps(transition.id()))
            .filter(
                transition ->
                    transition.location().line() > 0
                        && files.contains(transition.location().file()))
            .toList();
  }

  @Override
  public Result.SliceSize size() {
    return new Result.SliceSize(slice.keptCount(), net.transitions().size());
  }

  @Override
  public List<Location> kept() {
    return statements(kept.stream());
  }

  @Override
  public List<Location> criterion() {
    return statements(kept.stream().filter(transition -> slice.isCriterion(transition.id())));
  }

  @Override
  public List<Link> why(String file, int line) {
    return kept.stream()
        .filter(transition -> isOn(transition.location(), file, line))
        .map(this::chain)
        .min(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  @Override
  public void writeNet(NetFormat format, Appendable out) throws IOException {
    Exports.write(net, slice::keeps, format, out);
  }

  /** Of a statement's many transitions, only the one that leads on to the next is of interest. */
  private List<Link> chain(Transition first) {
    List<Link> chain = new ArrayList<>();
    for (org.pdnet.slicer.Link link : slice.why(first.id())) {
      Transition transition = net.transition(link.transition());
      if (!chain.isEmpty()
          && chain.get(chain.size() - 1).location().equals(transition.location())) {
        chain.remove(chain.size() - 1);
      }
      chain.add(
          new Link(
              transition.location(), transition.text(), link.dependency().label(), link.detail()));
    }
    return List.copyOf(chain);
  }

  private static boolean isOn(Location location, String file, int line) {
    return location.file().equals(file) && location.line() <= line && line <= location.endLine();
  }

  private static List<Location> statements(Stream<Transition> transitions) {
    return transitions.map(Transition::location).distinct().sorted(IN_ORDER).toList();
  }
}

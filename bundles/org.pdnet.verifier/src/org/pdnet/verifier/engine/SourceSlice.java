package org.pdnet.verifier.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pdnet.core.arcs.Dependency;
import org.pdnet.core.net.Activation;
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

  /** The calls that were expanded in place round a kept transition, and so have no arc to it. */
  private final List<Call> calls = new ArrayList<>();

  private record Call(Activation callee, Transition inside) {}

  SourceSlice(Net net, org.pdnet.slicer.Slice slice, Set<String> files) {
    this.net = net;
    this.slice = slice;
    Predicate<Location> isUsers = at -> at.line() > 0 && files.contains(at.file());
    kept =
        net.transitions().stream()
            .filter(transition -> slice.keeps(transition.id()))
            .filter(transition -> isUsers.test(transition.location()))
            .toList();
    Set<Activation> seen = new HashSet<>();
    // The criterion goes first, as it has the shortest chains.
    Comparator<Transition> criterionFirst = Comparator.comparing(it -> !slice.isCriterion(it.id()));
    for (Transition transition : kept.stream().sorted(criterionFirst).toList()) {
      Activation callee = transition.activation();
      for (Activation caller;
          (caller = callee.caller()) != null && seen.add(callee);
          callee = caller) {
        if (!callee.library() && isUsers.test(callee.callSite())) {
          calls.add(new Call(callee, transition));
        }
      }
    }
  }

  @Override
  public Result.SliceSize size() {
    return new Result.SliceSize(slice.keptCount(), net.transitions().size());
  }

  @Override
  public List<Location> kept() {
    return statements(
        Stream.concat(
            kept.stream().map(Transition::location),
            calls.stream().map(call -> call.callee().callSite())));
  }

  @Override
  public List<Location> criterion() {
    return statements(
        kept.stream()
            .filter(transition -> slice.isCriterion(transition.id()))
            .map(Transition::location));
  }

  @Override
  public List<Link> why(String file, int line) {
    return Stream.concat(
            kept.stream().filter(it -> isOn(it.location(), file, line)).map(this::chain),
            calls.stream().filter(it -> isOn(it.callee().callSite(), file, line)).map(this::chain))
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

  private List<Link> chain(Call call) {
    Location site = call.callee().callSite();
    String function = call.callee().function();
    String text =
        net.transitions().stream()
            .filter(transition -> transition.location().equals(site))
            .map(Transition::text)
            .findFirst()
            .orElse(function + "(...)");
    Link first = new Link(site, text, Dependency.CALL.label(), function);
    return Stream.concat(Stream.of(first), chain(call.inside()).stream()).toList();
  }

  private static boolean isOn(Location location, String file, int line) {
    return location.file().equals(file) && location.line() <= line && line <= location.endLine();
  }

  private static List<Location> statements(Stream<Location> locations) {
    return locations.distinct().sorted(IN_ORDER).toList();
  }
}

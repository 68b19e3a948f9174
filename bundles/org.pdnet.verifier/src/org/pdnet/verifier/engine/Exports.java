package org.pdnet.verifier.engine;

import java.io.IOException;
import java.util.function.IntPredicate;
import org.pdnet.core.net.Net;
import org.pdnet.slicer.export.NetExport;
import org.pdnet.verifier.NetFormat;

/** Writes a net, or its kept part. */
final class Exports {
  private Exports() {}

  static void write(Net net, IntPredicate kept, NetFormat format, Appendable out)
      throws IOException {
    out.append(
        Guard.run(
            net.transition(net.main().entry()).location().file(),
            () -> {
              NetExport export = NetExport.of(net, kept);
              return format == NetFormat.DOT ? export.dot() : export.pnml();
            }));
  }
}

package org.pdnet.cli;

import java.io.IOException;
import java.util.List;
import org.pdnet.cli.options.Format;
import org.pdnet.cli.options.Invocation;
import org.pdnet.cli.options.UsageException;
import org.pdnet.cli.output.Terminal;
import org.pdnet.core.property.Property;
import org.pdnet.verifier.NetFormat;
import org.pdnet.verifier.Program;
import org.pdnet.verifier.Request;

/** {@code pdnet net}: writes the whole net or, given a property, its slice. */
final class NetCommand {
  private final Invocation invocation;
  private final Terminal out;

  NetCommand(Invocation invocation, Terminal out) {
    this.invocation = invocation;
    this.out = out;
  }

  int run(Request request, ConsoleMonitor monitor) throws IOException {
    NetFormat format = invocation.format() == Format.PNML ? NetFormat.PNML : NetFormat.DOT;
    Program program = monitor.load(request);
    out.writer().append(Cancellable.await(() -> draw(program, format), monitor));
    return ExitCode.SUCCESS;
  }

  /** The whole text, so that Ctrl-C leaves no part of a net in the output. */
  private CharSequence draw(Program program, NetFormat format) throws IOException {
    StringBuilder text = new StringBuilder();
    if (!invocation.namesProperty()) {
      program.writeNet(format, text);
      return text;
    }
    List<Property> properties = program.properties();
    if (properties.size() != 1) {
      throw new UsageException(
          "net draws the slice of one property, but " + properties.size() + " were given");
    }
    program.slice(properties.get(0)).writeNet(format, text);
    return text;
  }
}

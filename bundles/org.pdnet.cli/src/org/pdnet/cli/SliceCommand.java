package org.pdnet.cli;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pdnet.cli.options.Format;
import org.pdnet.cli.options.Invocation;
import org.pdnet.cli.options.Option;
import org.pdnet.cli.options.UsageException;
import org.pdnet.cli.output.PropertySlice;
import org.pdnet.cli.output.SliceChains;
import org.pdnet.cli.output.SliceJson;
import org.pdnet.cli.output.SliceListing;
import org.pdnet.cli.output.Terminal;
import org.pdnet.core.property.Property;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.SourceFile;
import org.pdnet.verifier.Program;
import org.pdnet.verifier.Request;
import org.pdnet.verifier.Slice;

/** {@code pdnet slice}: shows what each property depends on, or why it depends on one line. */
final class SliceCommand {
  private final Invocation invocation;
  private final Terminal out;

  SliceCommand(Invocation invocation, Terminal out) {
    this.invocation = invocation;
    this.out = out;
  }

  int run(Request request, ConsoleMonitor monitor) throws IOException {
    boolean json = invocation.format() == Format.JSON;
    Program program = monitor.load(request);
    List<PropertySlice> slices = new ArrayList<>();
    for (Property property : program.properties()) {
      Slice slice = Cancellable.await(() -> program.slice(property), monitor);
      slices.add(new PropertySlice(property, slice));
    }
    List<SourceFile> files = filesToShow(request, program, slices);
    Optional<Location> why =
        invocation.value(Option.WHY).map(text -> line(text, request, files, program.sources()));
    if (json) {
      new SliceJson(out.json()).write(slices, why);
    } else if (why.isPresent()) {
      new SliceChains(out).print(slices, why.get());
    } else {
      new SliceListing(out).print(slices, files);
    }
    return ExitCode.SUCCESS;
  }

  /** The files that were named, and any other that has a kept line. */
  private static List<SourceFile> filesToShow(
      Request request, Program program, List<PropertySlice> slices) {
    Set<String> names = new HashSet<>();
    request.files().forEach(file -> names.add(file.toString()));
    slices.forEach(each -> each.slice().kept().forEach(kept -> names.add(kept.file())));
    return program.sources().stream().filter(file -> names.contains(file.name())).toList();
  }

  /** Reads {@code FILE:LINE}, or a {@code LINE} of the only file that was named. */
  private static Location line(
      String text, Request request, List<SourceFile> shown, List<SourceFile> all) {
    int colon = text.lastIndexOf(':');
    String number = text.substring(colon + 1);
    if (!number.matches("[1-9][0-9]{0,8}")) {
      throw UsageException.badValue(Option.WHY, text, "a line, such as 12 or queue.c:12");
    }
    List<SourceFile> files = shown;
    if (colon >= 0) {
      files = named(text.substring(0, colon), all);
    } else if (request.files().size() == 1) {
      files = named(request.files().get(0).toString(), all);
    }
    if (files.size() != 1) {
      throw UsageException.badValue(
          Option.WHY,
          text,
          "FILE:LINE with one of the program's files: "
              + String.join(", ", shown.stream().map(SourceFile::name).toList()));
    }
    SourceFile file = files.get(0);
    int line = Integer.parseInt(number);
    long lines = file.text().lines().count();
    if (line > lines) {
      throw UsageException.badValue(
          Option.WHY, text, "a line of " + file.name() + ", which has " + lines);
    }
    return Location.of(file.name(), line, 1);
  }

  /** The file of that name, or else those whose path ends so. */
  private static List<SourceFile> named(String name, List<SourceFile> files) {
    List<SourceFile> exact = files.stream().filter(file -> file.name().equals(name)).toList();
    return exact.isEmpty()
        ? files.stream().filter(file -> file.name().endsWith(File.separator + name)).toList()
        : exact;
  }
}

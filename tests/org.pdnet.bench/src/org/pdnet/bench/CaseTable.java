package org.pdnet.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pdnet.builder.BuildOptions;
import org.pdnet.core.notation.Annotations;
import org.pdnet.core.notation.PropertyFile;
import org.pdnet.core.property.Check;
import org.pdnet.core.property.Property;
import org.pdnet.core.run.Fairness;
import org.pdnet.core.run.Rules;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;
import org.pdnet.core.text.SourceFiles;
import org.pdnet.core.type.DataModel;

/** Reads a table whose rows give a verdict, a C file and options of {@code pdnet verify}. */
final class CaseTable {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  private final List<String> propertyFiles;
  private final List<String> formulas;
  private final List<String> checks;
  private final BuildOptions options;
  private final Rules rules;

  private CaseTable(Arguments row) {
    propertyFiles = row.values("--property");
    formulas = row.values("--ltl");
    checks = row.values("--check");
    DataModel dataModel = row.choice("--data-model", DataModel.LP64);
    options = new BuildOptions(dataModel, "main", row.flag("--atomic-statements"));
    rules = new Rules(row.choice("--fairness", Fairness.WEAK), !row.flag("--no-spurious-wakeups"));
    row.finish();
    if (!checks.stream().allMatch("assertions"::equals)) {
      throw new Arguments.Mistake("the rivals slice only for formulas and assertions");
    }
  }

  static List<Problem> read(Path table) {
    List<Problem> problems = new ArrayList<>();
    List<String> lines = SourceFiles.read(table).text().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String[] cells = lines.get(i).split("\t", -1);
      Location where = Location.of(table.toString(), i + 1, 1);
      if (cells.length >= 3 && !cells[0].startsWith("#")) {
        problems.addAll(options(cells[2], where).problems(table, table.resolveSibling(cells[1])));
      } else if (!lines.get(i).isBlank() && !cells[0].startsWith("#")) {
        throw new Refusal(where, "a row needs a verdict, a file and options, with tabs between");
      }
    }
    return problems;
  }

  /** A file's name with no folder and no extension. */
  static String stem(Path file) {
    return file.getFileName().toString().replaceFirst("\\.\\w+$", "");
  }

  private static CaseTable options(String text, Location where) {
    List<String> words =
        WORD.matcher(text)
            .results()
            .map(word -> Optional.ofNullable(word.group(1)).orElse(word.group()))
            .toList();
    try {
      return new CaseTable(new Arguments(words));
    } catch (Arguments.Mistake e) {
      throw new Refusal(where, String.valueOf(e.getMessage()));
    }
  }

  private List<Problem> problems(Path table, Path file) {
    SourceFile source = SourceFiles.read(file);
    List<Problem> problems = new ArrayList<>();
    for (String name : propertyFiles) {
      Path path = table.resolveSibling(name);
      for (Property property : PropertyFile.read(SourceFiles.read(path)).properties()) {
        problems.add(problem(file, source, property, property.text()));
      }
    }
    List<Property> properties = new ArrayList<>();
    formulas.forEach(formula -> properties.add(Property.Ltl.parse("--ltl", formula)));
    checks.forEach(check -> properties.add(Property.BuiltIn.of(Check.ASSERTIONS)));
    if (problems.isEmpty() && properties.isEmpty()) {
      properties.addAll(Annotations.properties(source));
      properties.add(Property.BuiltIn.of(Check.ASSERTIONS));
    }
    properties.forEach(property -> problems.add(problem(file, source, property, property.name())));
    return problems;
  }

  private Problem problem(Path file, SourceFile source, Property property, String label) {
    return new Problem(stem(file) + ", `" + label + "`", source, property, options, rules);
  }
}

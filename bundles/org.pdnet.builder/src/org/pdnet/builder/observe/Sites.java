package org.pdnet.builder.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.cdt.core.dom.ast.IASTCaseStatement;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarationStatement;
import org.eclipse.cdt.core.dom.ast.IASTDefaultStatement;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.jdt.annotation.Nullable;
import org.pdnet.core.ltl.Site;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.text.NearMiss;

/** Finds the statement that a label or a line names. */
final class Sites {
  private final Outline outline;

  Sites(Outline outline) {
    this.outline = outline;
  }

  /** The statement, once for each unit that has its own copy of the header that it is in. */
  List<IASTStatement> find(Site site, Location where) {
    return site instanceof Site.Label label
        ? labelled(label, where)
        : onLine(((Site.Line) site).line(), where);
  }

  private List<IASTStatement> labelled(Site.Label site, Location where) {
    List<IASTStatement> found = new ArrayList<>();
    Set<String> owners = new TreeSet<>();
    Set<String> known = new TreeSet<>();
    String prefix = site.function().isPresent() ? site.function().get() + ":" : "";
    for (Outline.Entry entry :
        prefix.isEmpty() ? outline.entries() : outline.entries(site.function().get(), where)) {
      IASTStatement statement = entry.labels().get(site.label());
      if (statement != null) {
        found.add(statement);
        owners.add(entry.function().name + ":" + site.label());
      }
      for (String label : entry.labels().keySet()) {
        known.add(prefix + label);
      }
    }
    if (found.isEmpty()) {
      throw new Refusal(
          where, "there is no label '" + site + "'", NearMiss.of(site.toString(), known));
    } else if (owners.size() > 1) {
      throw new Refusal(
          where, "several functions have this label; name one of " + String.join(", ", owners));
    }
    return found;
  }

  /**
   * A line is one of the file that the formula is in, or else of the first that has a statement
   * there.
   */
  private List<IASTStatement> onLine(int line, Location where) {
    Map<String, List<IASTStatement>> byFile = new LinkedHashMap<>();
    boolean annotated = false;
    List<IASTStatement> inHeaders = new ArrayList<>();
    for (Outline.Entry entry : outline.entries()) {
      Location whole = entry.unit().location(entry.node());
      annotated |= whole.file().equals(where.file());
      IASTStatement first =
          whole.line() <= line && line <= whole.endLine() ? firstOn(line, entry) : null;
      if (first == null) {
        continue;
      } else if (entry.node().isPartOfTranslationUnitFile() || whole.file().equals(where.file())) {
        byFile.computeIfAbsent(whole.file(), unused -> new ArrayList<>()).add(first);
      } else {
        inHeaders.add(first);
      }
    }
    List<IASTStatement> found =
        annotated
            ? byFile.getOrDefault(where.file(), List.of())
            : byFile.values().stream().findFirst().orElse(inHeaders);
    if (found.isEmpty()) {
      throw new Refusal(where, "no statement starts on line " + line);
    }
    return found;
  }

  /** The outermost, leftmost statement there. A {@code case} stands for the statement after it. */
  private static @Nullable IASTStatement firstOn(int line, Outline.Entry entry) {
    boolean afterCase = false;
    for (IASTStatement statement : entry.statements()) {
      boolean here = entry.unit().location(statement).line() == line;
      if (statement instanceof IASTCaseStatement || statement instanceof IASTDefaultStatement) {
        afterCase |= here;
      } else if ((here || afterCase) && takesStep(statement)) {
        return statement;
      }
    }
    return null;
  }

  private static boolean takesStep(IASTStatement statement) {
    if (statement instanceof IASTDeclarationStatement declaration
        && declaration.getDeclaration() instanceof IASTSimpleDeclaration simple) {
      return simple.getDeclSpecifier().getStorageClass() != IASTDeclSpecifier.sc_static
          && Arrays.stream(simple.getDeclarators()).anyMatch(one -> one.getInitializer() != null);
    }
    return !(statement instanceof IASTCompoundStatement);
  }
}

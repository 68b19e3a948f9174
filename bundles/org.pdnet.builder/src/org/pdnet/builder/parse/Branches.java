package org.pdnet.builder.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorElifStatement;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorElseStatement;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorEndifStatement;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorIfStatement;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorIfdefStatement;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorIfndefStatement;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorStatement;
import org.pdnet.core.source.Location;

/** The branches of {@code #if} and its kin in the user's files. */
public final class Branches {
  private final Map<Location, Boolean> taken = new LinkedHashMap<>();
  private final Deque<Branch> open = new ArrayDeque<>();

  private record Branch(Location directive, boolean taken) {}

  private Branches() {}

  /** Those that no reading of their file took, each from its directive to the next. */
  public static List<Location> skipped(List<Unit> units) {
    Branches branches = new Branches();
    for (Unit unit : units) {
      for (IASTPreprocessorStatement directive : unit.ast().getAllPreprocessorStatements()) {
        if (!unit.isBuiltIn(directive)) {
          branches.read(directive, unit.location(directive));
        }
      }
    }
    branches.taken.values().removeIf(Boolean::booleanValue);
    return List.copyOf(branches.taken.keySet());
  }

  private void read(IASTPreprocessorStatement directive, Location at) {
    if (directive instanceof IASTPreprocessorIfStatement branch) {
      open.push(new Branch(at, branch.taken()));
    } else if (directive instanceof IASTPreprocessorIfdefStatement branch) {
      open.push(new Branch(at, branch.taken()));
    } else if (directive instanceof IASTPreprocessorIfndefStatement branch) {
      open.push(new Branch(at, branch.taken()));
    } else if (directive instanceof IASTPreprocessorElifStatement branch) {
      close(at);
      open.push(new Branch(at, branch.taken()));
    } else if (directive instanceof IASTPreprocessorElseStatement branch) {
      close(at);
      open.push(new Branch(at, branch.taken()));
    } else if (directive instanceof IASTPreprocessorEndifStatement) {
      close(at);
    }
  }

  private void close(Location end) {
    Branch branch = open.pop();
    Location start = branch.directive();
    taken.merge(
        new Location(start.file(), start.line(), 1, end.line(), 1),
        branch.taken(),
        Boolean::logicalOr);
  }
}

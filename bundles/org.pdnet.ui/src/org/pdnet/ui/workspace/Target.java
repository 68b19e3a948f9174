package org.pdnet.ui.workspace;

import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;

/**
 * The files of one program.
 *
 * @param main the file with the entry function, by which the program is known
 * @param units the files that are linked, {@code main} first
 * @param headers the project's headers that they seem to include
 */
public record Target(IFile main, List<IFile> units, Set<IFile> headers) {

  /** Whether a file is part of this program. */
  public boolean contains(IFile file) {
    return units.contains(file) || headers.contains(file);
  }

  /** The project whose settings apply. */
  public IProject project() {
    return main.getProject();
  }
}

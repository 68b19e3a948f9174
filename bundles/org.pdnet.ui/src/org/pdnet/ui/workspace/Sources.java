package org.pdnet.ui.workspace;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.ide.ResourceUtil;
import org.pdnet.core.source.Location;
import org.pdnet.core.source.Refusal;
import org.pdnet.core.source.SourceFile;
import org.pdnet.core.text.SourceFiles;

/** The C files of the workspace. */
public final class Sources {
  private Sources() {}

  /** Whether a name is that of a file that is compiled. */
  public static boolean isUnit(String name) {
    return name.endsWith(".c") || name.endsWith(".i");
  }

  /** Whether a name is that of a unit or a header. */
  public static boolean isSource(String name) {
    return isUnit(name) || name.endsWith(".h");
  }

  /** The C file that an editor shows. */
  public static Optional<IFile> of(@Nullable IEditorInput input) {
    IFile file = input == null ? null : ResourceUtil.getFile(input);
    return file != null && isSource(file.getName()) ? Optional.of(file) : Optional.empty();
  }

  /** The C files at or under a resource, except what a build has made. */
  public static List<IFile> under(IResource root) {
    List<IFile> files = new ArrayList<>();
    try {
      root.accept(
          proxy -> {
            if (proxy.isDerived() && !proxy.requestResource().equals(root)) {
              return false;
            }
            if (proxy.getType() == IResource.FILE && isSource(proxy.getName())) {
              files.add((IFile) proxy.requestResource());
            }
            return true;
          },
          IResource.NONE);
    } catch (CoreException gone) {
      return List.of();
    }
    return files;
  }

  /** Where a file is on disk. */
  public static Path path(IResource resource) throws Refusal {
    IPath location = resource.getLocation();
    if (location == null) {
      throw new Refusal(Location.of(resource.getName()), "not on the local file system");
    }
    return location.toFile().toPath();
  }

  /** The encoding that Eclipse reads a file in. */
  public static Optional<Charset> charset(IFile file) {
    try {
      return Optional.of(Charset.forName(file.getCharset()));
    } catch (CoreException | IllegalArgumentException unknown) {
      return Optional.empty(); // The verifier then works it out from the bytes.
    }
  }

  /** The text of a file that has been edited and not saved. */
  public static Optional<IDocument> unsaved(IFile file) {
    ITextFileBuffer buffer =
        FileBuffers.getTextFileBufferManager()
            .getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
    return buffer != null && buffer.isDirty()
        ? Optional.of(buffer.getDocument())
        : Optional.empty();
  }

  /** The text of a file as its editor shows it, or would. */
  public static SourceFile read(IFile file) throws Refusal {
    Path path = path(file);
    return unsaved(file)
        .map(document -> new SourceFile(path.toString(), document.get()))
        .orElseGet(() -> SourceFiles.read(path, charset(file)));
  }
}

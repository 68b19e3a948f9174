package org.pdnet.ui.workspace;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IURIEditorInput;

/** Tells menus whether a resource or an editor's input is, or holds, a C file. */
@NonNullByDefault({})
public final class SourceTester extends PropertyTester {
  /** A menu must open at once, so a folder that is larger than this is taken to hold one. */
  private static final int MAX_VISITS = 5000;

  @Override
  public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
    if (receiver instanceof IURIEditorInput input) {
      return Sources.isSource(input.getName());
    }
    AtomicBoolean found = new AtomicBoolean();
    AtomicInteger visits = new AtomicInteger();
    try {
      ((IResource) receiver)
          .accept(
              proxy -> {
                if (visits.incrementAndGet() > MAX_VISITS
                    || proxy.getType() == IResource.FILE && Sources.isSource(proxy.getName())) {
                  found.set(true);
                }
                return !found.get();
              },
              IResource.NONE);
    } catch (CoreException gone) {
      return false;
    }
    return found.get();
  }
}

package org.pdnet.ui.dialog;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.pdnet.core.notation.Annotations;
import org.pdnet.core.source.SourceFile;
import org.pdnet.ui.editor.Edits;
import org.pdnet.ui.run.Question;
import org.pdnet.ui.run.Verifications;
import org.pdnet.ui.slice.Highlight;
import org.pdnet.ui.workspace.Messages;

/** Asks for a property of one file, and then verifies it or shows its slice. */
@NonNullByDefault({})
public final class VerifyDialog extends TitleAreaDialog {
  private static final int SLICE = IDialogConstants.CLIENT_ID;
  private static final int VERIFY_ALL = IDialogConstants.CLIENT_ID + 1;
  private static final String HINT =
      "Pick a property, fill in a pattern, or type a formula such as G (ready == 1 -> F"
          + " at(done)).\n"
          + "G is always, F is eventually, U is until. Ctrl+Space completes names and labels.";

  private final IWorkbenchPage page;
  private final IFile file;
  private PropertyForm form;

  /** A dialog for the program that a file is part of. */
  public VerifyDialog(IWorkbenchPage page, IFile file) {
    super(page.getWorkbenchWindow().getShell());
    this.page = page;
    this.file = file;
    setHelpAvailable(false);
  }

  @Override
  public void create() {
    super.create();
    getShell().setText("Verify LTL Property");
    setTitle(LegacyActionTools.escapeMnemonics("What must be true of " + file.getName() + "?"));
    form.focus();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Composite grid = new Composite(area, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 10).spacing(10, 8).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
    form = new PropertyForm(grid, file, this::update);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, SLICE, "Show &Slice", false);
    createButton(parent, VERIFY_ALL, "Verify A&ll", false)
        .setToolTipText("Verify every annotation");
    createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
    createButton(parent, OK, "&Verify", true);
  }

  @Override
  protected void buttonPressed(int button) {
    Optional<Question> question = form.question();
    Optional<String> annotation = form.newAnnotation();
    close();
    if (button == VERIFY_ALL) {
      Verifications.askAnnotations(page, List.of(file));
    } else if (button != CANCEL && question.isPresent()) {
      Question asked = record(question.get(), annotation);
      if (button == SLICE) {
        Highlight.CURRENT.show(file, asked);
      } else {
        Verifications.ask(page, List.of(file), List.of(asked));
      }
    }
  }

  /** Remembers a typed formula. Once it is written into the file, it is that annotation. */
  private Question record(Question question, Optional<String> annotation) {
    if (question instanceof Question.Typed) {
      RecentFormulas.add(question.label());
    }
    if (annotation.isEmpty() || !Edits.annotate(page, file, annotation.get())) {
      return question;
    }
    SourceFile line = new SourceFile(file.getName(), annotation.get());
    return new Question.Annotated(Annotations.properties(line).get(0).name());
  }

  private void update() {
    Optional<String> fault = form.fault();
    form.programFault()
        .ifPresentOrElse(
            refusal -> setMessage(Messages.describe(refusal), IMessageProvider.WARNING),
            () -> setMessage(HINT));
    setErrorMessage(fault.orElse(null));
    boolean ready = form.draft().isGood() && fault.isEmpty();
    getButton(OK).setEnabled(ready);
    getButton(SLICE).setEnabled(ready);
    getButton(VERIFY_ALL).setEnabled(form.hasAnnotations());
  }
}

package org.pdnet.ui.replay;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.pdnet.ui.replay.model.Motion;
import org.pdnet.ui.replay.model.Replay;

/** The view's commands, in its toolbar and menus. Their names and keys are in plugin.xml. */
final class Tools {
  private static final String PREFIX = "org.pdnet.ui.replay.";

  private final CounterexampleView view;
  private final IViewSite site;
  private final Map<Motion, IAction> motions = new EnumMap<>(Motion.class);
  private final IAction sliceOnly;
  private final IAction close;
  private final IAction save;

  Tools(CounterexampleView view, List<Control> withMenu) {
    this.view = view;
    site = view.getViewSite();
    site.getService(IContextService.class).activateContext(PREFIX + "context");
    // A command's own tool would be disabled whenever another part is active.
    save = tool("save", "save", IAction.AS_PUSH_BUTTON, () -> view.save(Optional.empty()));
    site.getService(IHandlerService.class).activateHandler(PREFIX + "save", new Save());
    List<IAction> tools = new ArrayList<>();
    tools.add(motion(Motion.START, "start", "start"));
    tools.add(motion(Motion.BACK, "back", "back"));
    tools.add(motion(Motion.FORWARD, "forward", "forward"));
    tools.add(motion(Motion.OVER, "over", "over"));
    tools.add(motion(Motion.NEXT_SWITCH, "nextSwitch", "switch"));
    tools.add(motion(Motion.NEXT_CHANGE, "nextChange", "change"));
    tools.add(motion(Motion.VIOLATION, "end", "violation"));
    motion(Motion.PREVIOUS_SWITCH, "previousSwitch", "");
    motion(Motion.PREVIOUS_CHANGE, "previousChange", "");
    sliceOnly = action("sliceOnly", "slice", IAction.AS_CHECK_BOX, view::filter);
    close = action("close", "close", IAction.AS_PUSH_BUTTON, view::close);

    IToolBarManager toolBar = site.getActionBars().getToolBarManager();
    tools.forEach(toolBar::add);
    toolBar.add(new Separator());
    toolBar.add(sliceOnly);
    toolBar.add(new Separator());
    toolBar.add(item("open"));
    toolBar.add(save);
    toolBar.add(close);
    withMenu.forEach(this::addMenu);
    enable(Optional.empty());
  }

  boolean sliceOnly() {
    return sliceOnly.isChecked();
  }

  void enable(Optional<Replay> replay) {
    motions.forEach(
        (motion, action) -> action.setEnabled(replay.filter(r -> leads(motion, r)).isPresent()));
    sliceOnly.setEnabled(replay.isPresent());
    close.setEnabled(replay.isPresent());
    save.setEnabled(replay.isPresent());
  }

  /** Whether a change follows depends on the selected variable, and is said when it is tried. */
  private static boolean leads(Motion motion, Replay replay) {
    return switch (motion) {
      case NEXT_CHANGE -> replay.stop() < replay.end();
      case PREVIOUS_CHANGE -> replay.stop() > 0;
      default -> motion.target(replay, Optional.empty()).isPresent();
    };
  }

  private void addMenu(Control control) {
    MenuManager menu = new MenuManager();
    motions.values().forEach(menu::add);
    menu.add(new Separator());
    menu.add(sliceOnly);
    control.setMenu(menu.createContextMenu(control));
    control.addDisposeListener(event -> menu.dispose());
  }

  private IAction motion(Motion motion, String id, String icon) {
    IAction action = action(id, icon, IAction.AS_PUSH_BUTTON, () -> view.move(motion));
    motions.put(motion, action);
    return action;
  }

  private IAction action(String id, String icon, int style, Runnable work) {
    IAction action = tool(id, icon, style, work);
    site.getService(IHandlerService.class).activateHandler(PREFIX + id, new ActionHandler(action));
    return action;
  }

  private IAction tool(String id, String icon, int style, Runnable work) {
    Action action =
        new Action(name(id), style) {
          @Override
          public void run() {
            work.run();
          }
        };
    action.setActionDefinitionId(PREFIX + id);
    if (!icon.isEmpty()) {
      action.setImageDescriptor(Look.icon(icon));
    }
    return action;
  }

  private CommandContributionItem item(String id) {
    int style = CommandContributionItem.STYLE_PUSH;
    var parameter = new CommandContributionItemParameter(site, null, PREFIX + id, style);
    parameter.icon = Look.icon(id);
    return new CommandContributionItem(parameter);
  }

  private String name(String id) {
    try {
      return site.getService(ICommandService.class).getCommand(PREFIX + id).getName();
    } catch (NotDefinedException e) {
      throw new IllegalStateException("plugin.xml lacks the command " + id, e);
    }
  }

  /** Unlike an action's handler, this one sees the command's parameter. */
  private final class Save extends AbstractHandler {
    @Override
    public boolean isEnabled() {
      return save.isEnabled();
    }

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
      view.save(TraceFiles.named(event));
      return null;
    }
  }
}

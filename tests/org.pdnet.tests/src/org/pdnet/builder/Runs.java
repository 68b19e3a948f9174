package org.pdnet.builder;

import java.util.ArrayList;
import java.util.List;
import org.pdnet.core.interpreter.Chooser;
import org.pdnet.core.interpreter.Ending;
import org.pdnet.core.interpreter.Firing;
import org.pdnet.core.interpreter.Interpreter;
import org.pdnet.core.interpreter.Marking;
import org.pdnet.core.interpreter.Observer;
import org.pdnet.core.interpreter.Token;
import org.pdnet.core.net.Action;
import org.pdnet.core.net.Net;
import org.pdnet.core.net.Transition;
import org.pdnet.core.source.SourceFile;

/** Builds programs, and runs them once on the reference interpreter. */
final class Runs {
  static final String ENDS = "ends";

  private static final int MOST_STEPS = 2_000_000;

  private Runs() {}

  static Builder read(BuildOptions options, String... texts) {
    List<SourceFile> files = new ArrayList<>();
    for (String text : texts) {
      files.add(new SourceFile((char) ('a' + files.size()) + ".c", text));
    }
    return Builder.read(files, options);
  }

  static Net net(String... texts) {
    return read(BuildOptions.DEFAULT, texts).build(List.of()).net();
  }

  /** The actions of one class. */
  static <T extends Action> List<T> actions(Net net, Class<T> kind) {
    return net.transitions().stream()
        .map(Transition::action)
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  /** How the run ends that takes each first choice, and the first thread that can step. */
  static String outcome(Net net) {
    return run(net, new ArrayList<>());
  }

  /** The text of each step of that run. */
  static List<String> steps(Net net) {
    List<String> steps = new ArrayList<>();
    run(net, steps);
    return steps;
  }

  private static String run(Net net, List<String> steps) {
    Interpreter interpreter = new Interpreter(net, false);
    Marking marking = interpreter.start();
    List<Transition> fired = new ArrayList<>();
    Observer observer =
        new Observer() {
          @Override
          public void firing(Token thread, Transition transition) {
            fired.add(transition);
          }
        };
    while (!marking.hasEnded() && steps.size() < MOST_STEPS) {
      List<Token> threads = marking.liveThreads();
      Token thread =
          threads.stream()
              .filter(one -> threads.size() == 1 || interpreter.waitOf(marking, one).isEmpty())
              .findFirst()
              .orElse(threads.get(0));
      fired.clear();
      Firing firing = interpreter.fire(marking, thread, Chooser.FIRST, observer);
      steps.add(fired.get(0).text());
      String where = " on line " + firing.last().location().line();
      if (fired.stream().anyMatch(transition -> transition.action() instanceof Action.Alarm)) {
        return "alarm" + where;
      } else if (firing.ending() instanceof Ending.Failed failed) {
        return failed.error() + where;
      } else if (firing.ending() instanceof Ending.Undecided undecided) {
        return "undecided" + where + ": " + undecided.reason();
      } else if (!firing.stepped()) {
        return firing.ending().getClass().getSimpleName() + where;
      }
    }
    return marking.hasEnded() ? ENDS : "runs on";
  }
}

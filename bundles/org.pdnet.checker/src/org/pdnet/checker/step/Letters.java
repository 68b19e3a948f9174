package org.pdnet.checker.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pdnet.checker.state.Vector;

/** The truth of the value atoms in a state, remembered by the slots that they read. */
final class Letters {
  private final Values values;
  private final Memo memo;
  private final List<Values.Letter> letters = new ArrayList<>();

  /** Many states share each letter, whose number is its index plus 1. */
  private final Map<Values.Letter, Integer> numbers = new HashMap<>();

  Letters(Model model) {
    values = new Values(model);
    memo = new Memo(model.universe);
  }

  Values.Letter of(Vector state) {
    int number = memo.get(0, 0, state);
    if (number == Memo.UNKNOWN) {
      number = number(values.letter(state));
      memo.put(0, 0, state, values.questions(), number);
    }
    return letters.get(number - 1);
  }

  /** The room that they take, in words of 64 bits. */
  int size() {
    return memo.size() + 16 * letters.size();
  }

  void clear() {
    memo.clear();
    letters.clear();
    numbers.clear();
  }

  private int number(Values.Letter letter) {
    int number = numbers.getOrDefault(letter, letters.size() + 1);
    if (number > letters.size()) {
      letters.add(letter);
      numbers.put(letter, number);
    }
    return number;
  }
}

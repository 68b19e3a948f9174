package org.pdnet.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pdnet.ui.replay.model.Replay;
import org.pdnet.ui.replay.model.Story;

class LabelsTest {
  @ParameterizedTest
  @CsvSource({"1, …", "2, a…", "3, a…", "4, a😀…", "5, a😀bc"})
  void shorteningKeepsSurrogatePairsWhole(int most, String expected) {
    assertEquals(expected, Labels.shorten("a😀bc", most));
  }

  @Test
  void stepsAreCountedAlikeInEveryLocale() {
    Story story = new Story("a.c");
    for (int i = 0; i < 1200; i++) {
      story.step("main", 1, 0);
    }
    Replay replay = Replay.of(story.trace().build()).at(1100);
    Locale before = Locale.getDefault(Locale.Category.FORMAT);
    Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
    try {
      assertEquals("Step 1,100 of 1,200", replay.progress());
    } finally {
      Locale.setDefault(Locale.Category.FORMAT, before);
    }
  }
}

package org.pdnet.ui.replay.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pdnet.verifier.trace.Delta;
import org.pdnet.verifier.trace.Slot;

class SceneTest {
  @Test
  void foldsLongArraysIntoRangesAndMarksTheOneThatChanged() {
    Story story = new Story("a.c");
    for (int i = 0; i < 250; i++) {
      story.set("main", 1, "a[" + i + "]", i);
    }
    List<Node> ranges = variables(story).get(0).children().get();
    assertEquals(List.of("[0] … [99]", "[100] … [199]", "[200] … [249]"), names(ranges));
    assertEquals(List.of(false, false, true), ranges.stream().map(Node::changed).toList());
    assertEquals("207", ranges.get(2).children().get().get(7).value());
  }

  @Test
  void followsPointersRoundCircles() {
    Story story = new Story("a.c").set("main", 1, "node.key", 5);
    story
        .trace()
        .delta(
            new Delta.Assign(Slot.shared("node.next"), "&node", Optional.of(Slot.shared("node"))));
    story
        .trace()
        .delta(
            new Delta.Assign(Slot.shared("p"), "&node.key", Optional.of(Slot.shared("node.key"))));
    Node node = variables(story).get(0);
    for (int i = 0; i < 5; i++) {
      assertEquals(List.of("key", "next"), names(node.children().get()));
      node = node.children().get().get(1);
    }
    assertEquals(List.of("*p"), names(variables(story).get(1).children().get()));
  }

  private static List<Node> variables(Story story) {
    Scene scene = new Scene(Replay.of(story.trace().build()));
    return scene.variables(scene.focus());
  }

  private static List<String> names(List<Node> nodes) {
    return nodes.stream().map(Node::name).toList();
  }
}
